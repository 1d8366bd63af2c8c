/** What people want to do with a project or a person whom they choose. */
const WISHED_FOR =
  `work join be do have get go see try take help learn move spend apply run lead manage staff hire
  mentor supervise report partner collaborate contribute participate choose pick select rank rate request
  nominate start begin stay continue focus include recruit`.replace(/\s+/g, '|');

/** The fullest table, which also says what each term is for. `lexicon.ts` explains the notation. */
export const ENGLISH = {
  // Places
  /** In order, from the first. */
  ordinals: `first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh, twelfth,
    thirteenth, fourteenth, fifteenth, sixteenth, seventeenth, eighteenth, nineteenth, twentieth`,
  /** In order too. They count only after `choice`, as in "Choice two". */
  cardinals: 'one, two, three, four, five, six, seven, eight, nine, ten',
  /** "#" stands for the digits. */
  numberedOrdinal: '#(st|nd|rd|th)',
  firstChoice: '(top|main|primary) (choice|pick|preference), plan a',
  choice: 'choice, preference, pref, rank, ranked, priority, prio, pick, option, wish, place',
  number: 'no, nr, num, number',
  backup: `backups?, back up, fallback, fall back, reserve, alternat(e|ive), plan [b-e], runner up,
    secondary, next (best|choice)`,

  // What a question asks
  asking: 'rank, order, rate, score, who, whom, which, what, name, list, choose, select, pick, is there',
  /** Opens a clause that sets the scene. */
  condition: 'if, in case, unless, assuming, should your, apart from, other than, besides, after your',
  wish: `prefer*, choices?, wish*, favou?rites?, priorit*, top, like to, would you like, love, wants?,
    wanted, interest*, ideal*, desired`,
  order: 'rank, ranks, ranked, ranking, order, ordered, position, place',
  /** Holds a word of `order` or `negation`, and means neither. */
  idiom: `in order to, to place, not mind, t mind, not (required|mandatory), no more than, at least,
    (not|t) (yet )?(worked|done)`,
  unordered: `(no|any|without|without any) (particular |specific |special |set |preference )?(order|ranking),
    unordered, not (ordered|in … order), (order|ranking) … (not|t) matter,
    order … (unimportant|irrelevant|not important)`,
  ticks: 'that apply, tick, check, select (all|any|up to), unranked, not ranked, equally',
  rating: 'scale, scores?, points?, stars?, rate, rating, higher, out of',
  unwanted: `avoid*, dislik*, unwanted, undesir*, exclu(de|sions?), conflicts?, coi, clash*, object,
    objections?, refuse, reject*, decline, hate, unwilling, unable, reluctant, uncomfortable, unhappy,
    unacceptable, unsuitable, incompatible, (black|block)list*, no go, deal breakers?, dealbreakers?,
    opt out, (away|apart|separated?) from, clear of,
    (problems?|issues?|difficult(y|ies)|trouble|concerns?) … (with|about), struggle, rather not,
    prefer (to )?not, (would|do|can|could) you not,
    (not|t|never|cannot) … (like|want|wanted|wish|work|prefer*|interested), no interest, least, worst, less,
    bottom, (last|lowest) (choice|pick|preference|priority|resort), non prefer*, anti, negative, block,
    blocked`,
  veto: 'veto, vetos, vetoes, ruled? out',
  negation: 'not, never, cannot, [a-z]+n t, dont, wont, cant',
  /** May be a wish, or its opposite, or something else. */
  doubtful: `(like|want|wish|prefer) to (?!(${WISHED_FOR})(?![a-z]))[a-z]+, difficulty, risk*, familiar*`,
  /** Says how to answer, whatever is asked. */
  instruction: `leave, leaving, skip, omit, blank, ties, twice, duplicates?, repeat, same,
    (not|t) (need to |have to )?(rank|list|include|select|pick|choose), guarantee*, promise*, try to`,
  /** A question about how things are or were. */
  fact: `current, currently, previous*, past, former, last (year|round|time|semester|term), worked,
    assigned project, allocated project`,
  your: 'your, line',
  honorific: 'mr, mrs, ms, dr, prof',
  freeText: 'why, reasons?, explain, comments?, motivation, describe, notes?, how, remarks?',
  /** Heads numbers that describe a person. */
  attribute: `years?, experience, age, level, grade, gpa, fte, hours, days, tenure, seniority, salary,
    capacity`,

  // Which end is best
  best: `best, better, most, top, first, 1st, high, highest, favou?rite, preferred, stronge(r|st), love,
    excellent, great, good, ideal, keen, agree, yes, very much, a lot,
    (very|extremely|highly) (interested|keen|likely)`,
  worst: `worst, worse, least, less, last, low, lowest, bottom, poor, bad, weak(est)?, disagree,
    uninterested`,
  means: 'is, are, being, means, meaning, as, for, indicates, represents, equals, gets',
  /** Comes before a number that is a point of a scale. */
  beforePoint: 'to, from, with, where, and, use, give, put, scale',
  through: 'to, through',
  filler: 'the, your, my, a, an, you, it, is, one, very, strongly, would, i, fit, match, like, want',
  atStart: 'first, (at|on) (the )?top',
  atEnd: 'last, at the (bottom|end)',
  startingWith: '(start|begin)* (with|from), (top|first) is',
  /** Turns an order round, or may. */
  backwards: 'reversed?, inverse, backwards, ascending, increasing, (descending|decreasing)(?! order of)',
  higher: '(high|larg|bigg)(e?r|e?st)?, more',
  lower: '(low|small)(e?r|e?st)?, fewer',
  amount: '(numerical )?(number|score|value|rank|rating|point|star)s?',
  /** Comes before a number that only counts something. */
  numbering: `question, q, section, part, page, step, table, sheet, round, phase, week, year, team, group,
    top`,
  unranked: 'not (ranked|chosen|selected|rated|answered), unranked, no (rank|answer), skipped, n a, blank',

  // Whole cells
  nobody: 'na, none, no, nobody, no one, no preference, no choice, not applicable, any',
  anonymous: 'anonymous',
  summary: '(grand|sub)?(totals?|sum|average|avg|mean|median|count)',
  yes: 'yes, y, true, x',
  no: 'no, n, false',
  afternoon: 'pm, p m',
  morning: 'am, a m',

  // Whole headers of answers
  /** May come before the headers that say who answered. */
  own: `what is, whats, please, enter, select, choose, your, my, recipient, respondent, participant,
    employee, staff, person, work, company, full, user, preferred, first and last`,
  ownEmail: 'e?mail(address)?, username',
  ownId: 'id, number, num, no, external (data)?reference',
  ownName: 'name',
  respondent: `person, respondent, participant, employee, who, who are you, rater, ranker, chooser, from,
    agent`,
  chosen: 'choice, candidate, option, preference, item, chosen, target, to, wish',
  value: `(preference|choice)?(rank|ranking|score|rating|priority|position|order|place|points|value|weight|stars),
    (preference|choice)(number|no)?`,
  submitted: `timestamp, completion time, end date, (submitted|completed)(at|on)?,
    (submission|submit)(date|time), date submitted`,
  started: `recorded date, start time, start date, created (at|on)?, date created, date, time,
    (last )?(updated|modified)( at| on)?, sent, received`,
  /** Shows a tool that numbers its responses. */
  surveyTime: 'start time, completion time, network id',
  bookkeeping: `id, side, (end|last modified|stage)(date|time), status, response type, ip address, progress,
    duration, finished, respon(se|dent) id, (collector|network) id, location (latitude|longitude),
    distribution channel, user language, total points, quiz feedback, custom data([0-9]+)?`,

  // Sheets
  answerSheet: 'prefer*, responses?, answers?, survey, form, choices?, wishes, rank*, ratings?, votes?',
  lateSheet: 'late, corrections?, corrected, updates?, updated, amendments?',
  oldSheet: 'old, previous, prior, last (year|round|time|semester|term), archive*, obsolete, former, leavers',
  otherSheet: `eligib*, availab*, skills?, qualifi*, competenc*, experience, conflicts?, exclusions?,
    constraints?, costs?, hours, examples?, instructions?, read me, readme, pivot, totals, counts, tally,
    stats, statistics`,
  outcomeSheet: `results?, outcomes?, assign*, allocations?, placements?, summary, notes?, copy, backup,
    draft`,
  byColumn: `down (its |their |the |each )?columns?, columns? (rank|rate|score)s?,
    each column is … (ranking|answer), column wise, read by columns?`,
  byRow: '(along|across) (its |their |the |each )?rows?, rows? (rank|rate|score)s?, row wise',
  rates: '(rank|rate|score|order)(s|e?d)? (each|all|their|its)?',
  ratingsOf: '(rank|ranking|rating|score|preference)s? (of|for|over)',
  ratedBy: '(ranked|rated|scored|given) by',

  // Sides and roles, in plain words only
  engineer: 'engineer, engineers',
  manager: 'manager, managers, project manager, project managers',
  project: 'project, projects',
  engineerRole: 'developers?, dev, eng',
  managerRole: 'mgr, team lead(er)?s?',
  ownerRole: '((product|project) )?owners?',
  adminRole: '(hr)? admin(istrator)?s?',
  level: 'i+, iv, v, vi+, [a-z]?[a-z]?[0-9]+, level, grade, senior, sr, junior, jr, staff, principal',
  /** In a job title, what follows is the field of work. */
  of: 'of, in, for, to',

  // A roster's headers, in plain words only. Of two columns for one field, the earlier spelling wins
  id: `employee id, employee number, employee no, employee num, staff id, staff number, staff no, staff num,
    personnel number, worker id, emp id, emp no, emp num, person id, external id, id, user id, identifier,
    code, number, no, nr, num, key`,
  role: 'role, roles, side, type, kind, category',
  name: 'name, full name, employee name, display name, staff name, person name, legal name, employee, person',
  firstName: 'first name, given name, forename, legal first name, first',
  lastName: 'last name, surname, family name, legal last name, last',
  preferredName: 'preferred name, preferred first name, known as, nickname',
  email: `email, email address, work email, work email address, business email, company email, primary email,
    employee email, mail, mail address, email id, user principal name`,
  title: 'title, job title, position, business title, job, designation',
  skills: `skills, skill, skill set, required skills, skills needed, expertise, competencies, technologies`,
  about: 'about, about me, description, bio, biography, summary, profile',
  seats: `seats, seat, number of seats, capacity, places, slots, headcount, openings, team size, size,
    positions, vacancies`,
  owner: 'owner email, owner email address, owner id, owner, owner name, owned by, product owner, sponsor',
  tags: 'tags, tag, labels, hr tags',
  maxProjects: `max projects, maximum projects, max number of projects, maximum number of projects,
    max no of projects, projects max, max teams, maximum teams, project limit, can lead,
    projects they can lead, max concurrent projects`,
  presentProject: `current project, present project, current team, present team, current assignment,
    currently on`,
  minTeam: 'min team, minimum team, smallest team, min team size, minimum team size',
  priority: 'priority, prio, criticality, importance',
  needs: 'needs, team needs, staffing needs, must have',
  active: `active, is active, enabled, status, employment status, employee status, worker status,
    account status, user status, active status, position status, account enabled`,
  inactive: `inactive, terminated, suspended, disabled, deactivated, archived, is terminated, is suspended,
    is disabled, account disabled, block credential, leaver, left, termination date, date of termination,
    term date, leaving date, exit date, separation date, last working day, last day, employment end date,
    contract end date`,

  // A roster's other words
  most: 'max, maximum, up to, number, num, no, count, needed, required, available, limit, how many',
  fewest: 'min, minimum, at least, current, filled',
  people: `people, persons, staff, members, students, developers, team, seats, places, headcount, capacity,
    size`,
  working: `active, open, current, employed, enabled, (full|part) time, permanent, contractor, probation*,
    in progress, bench, available, contract, intern, new hire, onboarding`,
  gone: `inactive, deactivated, left, leaver, terminated, termed, suspended, disabled, resigned, retired,
    dismissed, deceased, separated, offboarded, deprovisioned, former, ex, laid off, deleted, closed,
    archived, cancell?ed, (not|non|no longer) (active|employed)`,
  /** Still employed, though perhaps not for this round. */
  away: 'leave, sabbatical, notice, pending',
  smallest: 'min, minimum, at least, smallest',
  emptied: 'none, nothing, bench, unassigned',
  normalPriority: '(normal|medium|standard|regular|default)( priority)?',
  highPriority: 'high( priority)?, important',
  mustPriority: 'must( run| have| staff)?, (business |mission )?critical, mandatory, required, essential',

  // A need, in the order of its words
  atLeast: 'at least, min, minimum( of)?, no fewer than',
  atMost: 'at most, max, maximum( of)?, up to, no more than',
  only: 'only',
  notOne: 'nobody, no one',
  counted: 'people, persons?, engineers?',
  having: 'with( the)?, who (has|have)( the)?',
  skillWord: 'skill',
  tagWord: 'tag, tagged',
  titleWord: '(job )?title',
};

export type Term = keyof typeof ENGLISH;
export type Language = Record<Term, string>;
