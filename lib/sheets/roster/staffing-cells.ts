/**
 * The cells that say what a business needs. Other systems use the same headers for other things, so a cell that
 * is not understood is left out with a warning, and never keeps a roster from being imported.
 */
import { parseNumber } from '../files/numbers';
import { isTerm } from '../languages/lexicon';
import { fold } from '../names/fold';
import type { Mention } from '../names/recogniser';
import { MOST_PROJECTS_LED, PRIORITIES, type Priority } from '../needs';
import { quote, type ProblemLog } from '../problems';
import { PLACEHOLDER, saysNone, type RosterRow } from './cell-values';
import { parseNeeds, type WrittenNeed } from './need-cell';
import type { ColumnTags } from './tag-columns';
import { splitWords } from './word-list';

/** The user's word on a priority that was not recognised. */
export interface PriorityAnswer {
  text: string;
  priority: Priority;
}

export interface StaffingCells {
  tags?: string[];
  columnTags?: ColumnTags[];
  maxProjects?: number | null;
  presentProject?: Mention | null;
  minTeam?: number;
  priority?: Priority;
  needs?: WrittenNeed[];
}

const NEED_EXAMPLE = 'at least 1 with skill Security; only with tag Clearance';
const MOST_SEATS = 10_000;

function countIn({ text, place }: Mention, what: string, [least, most]: number[], log: ProblemLog) {
  if (text === '') return undefined;
  if (saysNone(text)) return null;
  const count = parseNumber(text);
  if (typeof count === 'number' && Number.isInteger(count) && count >= least && count <= most) return count;
  log.warn(
    place,
    `${quote(text)} is not ${what}, so it is not used. Write a whole number from 1 to ${most}.`,
  );
  return undefined;
}

export function personCells(row: RosterRow, log: ProblemLog): StaffingCells {
  const [tags, present] = [row('tags').text, row('presentProject')];
  return withoutBlanks({
    tags: tags ? (PLACEHOLDER.test(tags) ? [] : splitWords(tags)) : undefined,
    maxProjects: countIn(row('maxProjects'), 'a number of projects', [1, MOST_PROJECTS_LED], log),
    presentProject: present.text ? (saysNone(present.text) ? null : present) : undefined,
  });
}

export function projectCells(row: RosterRow, answers: PriorityAnswer[], log: ProblemLog): StaffingCells {
  const minTeam = countIn(row('minTeam'), 'the size of a team', [0, MOST_SEATS], log);
  return withoutBlanks({
    minTeam: minTeam === undefined ? undefined : minTeam || 1,
    priority: priorityIn(row('priority'), answers, log),
    needs: needsIn(row('needs'), log),
  });
}

function priorityIn({ text, place }: Mention, answers: PriorityAnswer[], log: ProblemLog) {
  if (text === '' || PLACEHOLDER.test(text)) return undefined;
  const priority =
    answers.find((answer) => fold(answer.text) === fold(text))?.priority ??
    PRIORITIES.find((level) => isTerm(text, `${level}Priority`));
  const message = `It is not clear whether the priority ${quote(text)} means normal, high or must run, so it is not used.`;
  if (!priority) log.warn(place, message, { kind: 'priority', text });
  return priority;
}

function needsIn({ text, place }: Mention, log: ProblemLog) {
  if (text === '') return undefined;
  const needs = saysNone(text) ? [] : parseNeeds(text);
  if (!needs) log.warn(place, `${quote(text)} is not read as needs. Write them as "${NEED_EXAMPLE}".`);
  return needs;
}

const withoutBlanks = (cells: StaffingCells): StaffingCells =>
  Object.fromEntries(Object.entries(cells).filter(([, value]) => value !== undefined));
