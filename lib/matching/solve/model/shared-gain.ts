/** The manager's and the project's side of a blocking strength, with the ways in that the rules leave an engineer. */
import type { Board } from './board';
import { NOBODY, NOT_ALLOWED } from './instance';

/**
 * The smaller of the manager's and the project's gain from an allowed triple that gives them these mu. It is exact
 * above `bar`, which must not be negative. It leaves the instance's three mu as they were.
 */
export function sharedGain(
  board: Board,
  engineer: number,
  manager: number,
  project: number,
  managerMu: number,
  projectMu: number,
  bar: number,
): number {
  const size = board.teamSize[project];
  if (size === 0 || board.leadOf[project] !== manager) {
    const stake = size === 0 ? board.stakeForUnstaffed[manager] : board.stake[manager];
    const gain = Math.min(managerMu - stake, projectMu - board.projectNow[project]);
    return gain > bar && hasWayUnderNewManager(board, engineer, manager, project) ? gain : 0;
  }
  const forEmptySeat = Math.min(managerMu, projectMu);
  if (forEmptySeat <= bar || canEnter(board, engineer, project, NOBODY)) return forEmptySeat;
  let best = bar;
  for (const member of board.seated[project]) {
    const gain = Math.min(managerMu - board.managerMuOf[member], projectMu - board.projectMuOf[member]);
    if (gain > best && canEnter(board, engineer, project, member)) best = gain;
  }
  return best;
}

function hasWayUnderNewManager(board: Board, engineer: number, manager: number, project: number): boolean {
  const { instance } = board;
  const seated = board.seated[project];
  let refused = NOBODY;
  for (let place = 0; instance.refusesSome && place < seated.length; place++) {
    const member = seated[place];
    if (board.tripleValue[member] === NOT_ALLOWED || instance.isAllowed(member, manager, project)) continue;
    if (refused !== NOBODY) return false;
    refused = member;
  }
  if (board.workplaceOf(engineer) === project) return refused === NOBODY;
  if (canEnter(board, engineer, project, refused)) return true;
  for (let place = 0; refused === NOBODY && place < seated.length; place++) {
    if (canEnter(board, engineer, project, seated[place])) return true;
  }
  return false;
}

/** Whether an engineer from elsewhere can take this member's place, or with NOBODY an empty one. */
function canEnter(board: Board, engineer: number, project: number, member: number): boolean {
  const { shapes, engineers } = board.instance;
  if (shapes.listWith[engineer].length > 0) return false;
  const isPlace =
    member === NOBODY
      ? board.teamSize[project] < shapes.seats[project]
      : board.tripleValue[member] !== NOT_ALLOWED &&
        engineers.pin[member] === NOBODY &&
        shapes.listWith[member].length === 0;
  if (!isPlace || !shapes.bindsEngineers) return isPlace;
  if (!board.fitsAfter(project, member, engineer)) return false;
  const present = board.workplaceOf(engineer);
  return (
    present === NOBODY ||
    board.fitsAfter(present, engineer, NOBODY) ||
    (member !== NOBODY && board.fitsAfter(present, engineer, member))
  );
}
