import type { Agent, Market } from '@/lib/matching/market/types';

/** A generated engineer has two plain lists. */
export type Ranker = Omit<Agent, 'managers' | 'projects'> & { managers: string[]; projects: string[] };

/** Gives the answer that the engineer hands in, or null where the tactic has nothing to work on. */
type Tactic = (truth: Ranker, market: Market) => Agent | null;

/** As many as a new round allows. */
const VETOES = 3;
const TIED = 3;

const cutTo =
  (length: number): Tactic =>
  (truth) => ({
    ...truth,
    managers: truth.managers.slice(0, length),
    projects: truth.projects.slice(0, length),
  });

const tied = (list: string[]) => [list.slice(0, TIED), ...list.slice(TIED)];

function isOversubscribed(project: string, { engineers, projects }: Market): boolean {
  const wanting = (engineers as Ranker[]).filter((engineer) => engineer.projects[0] === project);
  return wanting.length > projects.find(({ id }) => id === project)!.seats!;
}

/** A least list length bounds the cut, and leaves the other tactics as they are. */
export const TACTICS: Record<string, Tactic> = {
  'Cut both lists to 1 (no least length)': cutTo(1),
  'Cut both lists to a least length of 3': cutTo(3),
  'Cut both lists to a least length of 5': cutTo(5),
  'Tie the top three': (truth) => ({
    ...truth,
    managers: tied(truth.managers),
    projects: tied(truth.projects),
  }),
  'Veto the 2nd to 4th projects': (truth) => ({ ...truth, vetoes: truth.projects.slice(1, 1 + VETOES) }),
  'Move a popular project to 3rd': (truth, market) => {
    const [first, ...others] = truth.projects;
    return isOversubscribed(first, market) ? { ...truth, projects: others.toSpliced(2, 0, first) } : null;
  },
};
