import { decimalMarkIn, type DecimalMark } from '../files/numbers';
import { placeIn } from '../files/table';
import { quote, type Place } from '../problems';
import { asksForOrder, statedBestEnd, type BestEnd } from './best-end';
import { readMark } from './marks';
import type { Reading } from './reading';
import { sampleOf } from './respondent';

export interface ScaleSource {
  /** The header that the columns share; empty in a bare matrix. */
  question: string;
  columns: number[];
  headerRow: number;
  /** The text above the header, where a note may say which end is best. */
  notes: string;
  known?: BestEnd;
}

/** Reads the cells of one question as places or scores, and asks which end is best if the file does not say. */
export class Scale {
  private readonly said?: BestEnd;
  private decimalMark?: { value: DecimalMark | undefined };
  private readonly seen = { place: 0, number: 0, unreadable: 0 };
  private unreadableExample = '';
  private firstZero?: Place;

  constructor(
    private readonly source: ScaleSource,
    private readonly reading: Reading,
  ) {
    const { question, columns, headerRow, notes, known } = source;
    const captions = () => {
      const cells = columns.slice(0, 20).flatMap((column) => sampleOf(reading.table, headerRow, column));
      return [...new Set(cells.filter((cell) => /^\d+\W+\p{L}/u.test(cell)))].join('; ');
    };
    this.said =
      known ??
      statedBestEnd(question) ??
      statedBestEnd(captions()) ??
      statedBestEnd(notes) ??
      (asksForOrder(question) ? 'low' : undefined);
  }

  /** For the preview. It is known only once the cells have been read. */
  get meaning(): string {
    const best = this.said ?? this.reading.best;
    if (this.seen.number === 0) return this.seen.place > 0 ? '1st is best' : 'no answers';
    if (!best) return 'which end is best is not known';
    return `${best === 'high' ? 'highest' : 'lowest'} number is best, as ${this.said ? 'the file says' : 'you said'}`;
  }

  read(cell: string | undefined, place: Place): { value: number; best: BestEnd } | 'veto' | undefined {
    const { log } = this.reading;
    const mark = readMark(cell, () => this.findDecimalMark());
    if (mark.kind === 'veto') return 'veto';
    if ('value' in mark && mark.value >= 0) {
      this.seen[mark.kind] += 1;
      const best = mark.kind === 'place' ? 'low' : (this.said ?? this.reading.best ?? 'low');
      if (mark.value === 0 && best === 'low') this.firstZero ??= place;
      return { value: mark.value, best };
    }
    const shown = quote(cell ?? '');
    if (mark.kind === 'number') {
      log.error(place, `${shown} is negative. Ranks and scores start at 0.`);
    } else if (mark.kind === 'ambiguous') {
      log.error(
        place,
        `The comma in ${shown} could mark decimals or thousands. Write it with a point or with neither.`,
      );
    } else if (mark.kind === 'several') {
      log.error(place, `${shown} gives one candidate several ranks. Keep one.`);
    } else if (mark.kind === 'unreadable') {
      this.seen.unreadable += 1;
      this.unreadableExample ||= shown;
      log.warn(place, `${shown} is not a number, so this candidate is left unlisted.`);
    }
    return undefined;
  }

  /** Reports what only the whole question shows. */
  finish() {
    const { log, table, best } = this.reading;
    const { question, columns, headerRow } = this.source;
    const place = placeIn(table, headerRow, columns[0]);
    const under = question ? `under ${quote(question)}` : 'in this table';
    if (this.seen.unreadable > this.seen.place + this.seen.number) {
      const message = `Most answers ${under} are words such as ${this.unreadableExample}, not ranks or scores. Replace them with numbers, or ignore the question.`;
      log.error(place, message, { kind: 'columns' });
    }
    if (this.seen.number === 0) return;
    if (this.firstZero && (this.said ?? best)) this.reportZero(this.firstZero, under);
    if (!this.said && !best) {
      log.error(place, `The file does not say whether the highest or the lowest number ${under} is best.`, {
        kind: 'best',
      });
    } else if (this.said && best && this.said !== best) {
      const change = `To change that, add "(${best}er is better)" to the header.`;
      log.warn(
        place,
        `Going by the file, the ${this.said}est number ${under} is best, and it is read so. ${change}`,
      );
    }
  }

  /** Some tools count from 0, and others write 0 for "not ranked". Only the second kind repeats it in a row. */
  private reportZero(place: Place, under: string) {
    const { log, table } = this.reading;
    const { question, columns, notes } = this.source;
    const text = `${notes}; ${question}`;
    if (/\b0 ?(=|is)/.test(text)) return;
    const repeats = () =>
      table.rows.some((cells) => columns.filter((column) => cells[column] === '0').length > 1);
    const advice =
      'If it means "not ranked", empty those cells. If it is the best rank, add "(0 is best)" to the header.';
    if (/\b1 ?(=|is)/.test(text) || (this.said && repeats()))
      log.error(place, `It is not clear what 0 means ${under}. ${advice}`);
    else log.warn(place, `0 is read as the best rank ${under}. If it means "not ranked", empty those cells.`);
  }

  private findDecimalMark() {
    this.decimalMark ??= { value: decimalMarkIn(this.reading.table.rows, this.source.columns) };
    return this.decimalMark.value;
  }
}
