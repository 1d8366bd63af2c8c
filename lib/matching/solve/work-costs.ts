/**
 * What each step charges to the budget, in units of roughly a nanosecond. They are estimates: only their ratios
 * matter, since those share the time between the steps. A wrong one cannot make a result false, but changing one
 * moves the point at which a step ends, and so can change the teams of a market that is not proven.
 *
 * A new loop should charge about 3 for each item that it only reads, 30 for each `evaluate`, and 100 to 300 for each
 * item that it sorts, hashes or allocates.
 */

export const SCAN_COST = {
  /** Most pairs of a manager and a project are dismissed by two sums. */
  project: 8,
  /** Walking only the projects linked to a manager: once, and then for each. */
  linkedWalk: 30,
  linkedProject: 10,
  /** Seeing whether an engineer is already content, and evaluating the triple if not. */
  engineer: 4,
  triple: 26,
  /** Loading a matching onto a board, which evaluates each of its triples. */
  loadPerAgent: 60,
} as const;

export const BOARD_COST = {
  /** Listing a team and counting its groups. */
  team: 30,
  teamPerMember: 8,
} as const;

export const PICKER_COST = {
  /** Sorting a candidate into place and adding it. */
  candidate: 10,
  /** One trial team, with the count of its groups. */
  trial: 50,
  trialPerSeat: 10,
  /** Passing over a candidate in search of a group or a kind. */
  pass: 4,
  /** Adding one candidate to a team that cuts pay for, with the bound that allows it. */
  answerBranch: 25,
} as const;

export const CUT_COST = {
  /** Gathering what a fractional matching gives each agent, and measuring how far it answers a threat. */
  findPerTriple: 5,
  findPerAgent: 600,
  findPerThreat: 200,
} as const;

export const FILL_COST = {
  /** Listing a project's allowed engineers, and later passing over one. */
  listPerEngineer: 30,
  pass: 3,
  /** Counting what a team would breach with one engineer more or less. */
  trial: 80,
} as const;

export const PRICING_COST = {
  /** Making a shortlister: filling its arrays, and sorting the engineers of the scope. */
  setUpPerEngineer: 4,
  sortPerEngineer: 300,
  /** Turning to a project: a few allocations, a pass over its links, and a sort of those in the scope. */
  project: 1000,
  projectPerLink: 6,
  projectSortPerLink: 200,
  /** The quick estimate that spares most managers a shortlist. */
  estimate: 25,
  estimatePerSeat: 3,
  /** Starting a shortlist, and passing over one of the manager's links. */
  shortlist: 60,
  shortlistPerLink: 3,
  /** Evaluating an engineer, and moving another down the shortlist to make room. */
  candidate: 60,
  shift: 3,
  /** Sorting a project's teams to drop the worse half. */
  sortPerTeam: 200,
} as const;

export const CORE_COST = {
  /** Allocating a core and what works on it. Each triple is sorted and evaluated. */
  setUp: 20_000,
  perTriple: 200,
  perAgent: 150,
  /** The table of local numbers spans the whole market, however small the core. */
  perMarketAgent: 3,
} as const;

export const DESCENT_COST = {
  /** Copying a domain into the relaxation's arrays. */
  loadPerTriple: 15,
  loadPerAgent: 5,
  /** One evaluation. Each triple is read, and those of a team that may win are sorted. */
  triple: 3,
  sortPerTriple: 15,
  project: 30,
  /** Paying a cut's price to one of its triples, and counting whether that was chosen. */
  cutTriple: 3,
  /** The same for a team cut's manager and project. */
  teamCut: 40,
  /** One price's slope and step. */
  price: 25,
} as const;

export const TREE_COST = {
  /** Allocating a tree's arrays, beyond the core's. */
  setUp: 50_000,
  /** One round of propagation: a census, then a pass each over the agents, the threats and the triples. */
  propagate: 500,
  propagatePerTriple: 50,
  propagatePerThreat: 15,
  propagatePerAgent: 25,
  /** Comparing a possible team member with a threat's engineer. */
  teamMember: 4,
  /** Recording a threat, and setting up the board on which they are sought. */
  findPerThreat: 80,
  findPerAgent: 150,
  /** Testing whether a triple meets a cut, measuring how far a threat is answered, and sorting the violated. */
  cutPerTriple: 5,
  cutPerThreat: 40,
  cutPerViolated: 200,
  /** Reduced-cost fixing: the losses take about three evaluations, and the live list is then copied. */
  fix: 3000,
  fixInEvaluations: 3,
  fixPerTriple: 20,
  /** Choosing a split among the threats and the support, and copying the node twice. */
  branch: 3000,
  branchPerTriple: 30,
  branchPerThreat: 30,
  branchPerTeamThreat: 60,
  branchPerSupport: 150,
} as const;

export const ANNEAL_COST = {
  /** Drawing a move, and evaluating each engineer whom it touches. */
  move: 150,
  movePerEngineer: 40,
  /** Judging one way to go on with a chain. */
  chainOption: 50,
  /** Applying a move, charged when its projects' breaches are counted. */
  applyPerProject: 80,
  applyPerEngineer: 40,
  /** Rechecking a threat. Within a team, each member may be the one replaced. */
  recheck: 14,
  recheckPerMember: 3,
  raiseWeight: 20,
  /** Rebuilding the pool's lists after a survey. */
  indexPerThreat: 100,
  indexPerAgent: 15,
} as const;

export const DIVE_COST = {
  /** Filtering the live triples, and sorting the choices. */
  takePerTriple: 15,
  takePerChoice: 200,
  /** Finding whom to blame for a blocking triple. */
  blame: 40,
  /** Rewriting the values with the pressure's weights. */
  weighPerTriple: 6,
  weighPerAgent: 30,
} as const;

export const REMATCH_COST = {
  /** Sorting the whole market's core into each agent's good triples. */
  indexPerTriple: 500,
  /** Picking a neighbourhood, which loads the whole matching and lists the unplaced. */
  pick: 100_000,
  pickPerAgent: 200,
  /** Keeping a blocking triple in a map. */
  blocker: 100,
} as const;

export const PATH_COST = {
  /** Making a vertex, and sorting it into its layer. */
  vertex: 50,
  sortPerVertex: 150,
  /** A push onto the heap, and comparing a vertex with one on the path. */
  queue: 150,
  overlap: 10,
  /** A pop, and the blocking test, which evaluates a few triples for each two vertices of the path. */
  label: 200,
  labelPerPair: 25,
} as const;

export const CLASH_COST = {
  /** Reading and compiling the market again with some rules lifted. */
  trialPerAgent: 30_000,
} as const;
