import { parseDate } from '../files/dates';
import { mentions, without } from '../languages/lexicon';
import { fold } from '../names/fold';
import type { Mention } from '../names/recogniser';
import { quote, type ProblemLog } from '../problems';
import { yesOrNo } from './cell-values';

/** The user's word on a status that was not recognised. */
export interface StatusAnswer {
  text: string;
  active: boolean;
}

/** A cell of a column such as "Status", or of one such as "Suspended" or "Leaving date". */
export type StatusCell = Mention & { field: 'active' | 'inactive' };

/** Reads from all of a row's status columns whether someone is still here. */
export class StatusReader {
  constructor(
    private readonly answers: StatusAnswer[],
    private readonly today: Date,
    private readonly log: ProblemLog,
  ) {}

  /** `mustKnow` where the column tells some people's standing, so that a word which is not known may be a leaver's. */
  isActive(cells: StatusCell[], mustKnow: boolean): boolean | undefined {
    const said = cells.map((cell) => this.meaningOf(cell));
    if (said.includes(false)) return false;
    for (const { text, place } of cells.filter((_, index) => said[index] === undefined)) {
      const question = { kind: 'status', text } as const;
      if (mustKnow && !mentions(text, 'away'))
        this.log.error(place, `It is not clear whether ${quote(text)} means active.`, question);
      else this.log.warn(place, `${quote(text)} is neither yes nor no, so it is not used.`, question);
    }
    const past = cells.find((_, index) => said[index] === 'past');
    if (!past) return said.includes(true) || undefined;
    // Someone who came back may keep the date on which they once left.
    if (!cells.some(({ field }, index) => field === 'active' && said[index] === true)) return false;
    this.log.warn(past.place, `This row is marked as active, and stays so despite ${quote(past.text)}.`);
    return true;
  }

  meaningOf({ text, field }: Omit<StatusCell, 'place'>): boolean | 'past' | 'to-come' | undefined {
    const answer = this.answers.find((one) => fold(one.text) === fold(text));
    if (answer) return answer.active;
    const isYes = yesOrNo(text);
    if (isYes !== undefined) return isYes === (field === 'active');
    const dates =
      field === 'inactive' ? [true, false].flatMap((dayFirst) => parseDate(text, dayFirst) ?? []) : [];
    const past = new Set(dates.map((date) => date < this.today.getTime()));
    if (dates.length > 0) return past.size > 1 ? undefined : past.has(true) ? 'past' : 'to-come';
    const rest = without(text, 'away');
    if (mentions(rest, 'gone')) return false;
    return mentions(rest, 'working') ? true : undefined;
  }
}
