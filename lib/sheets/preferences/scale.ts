import type { ColumnUse } from '../choices';
import { decimalMarkIn, parseNumber, type DecimalMark } from '../files/numbers';
import { placeIn } from '../files/table';
import { fold } from '../names/fold';
import { quote, type Place } from '../problems';
import { meaningOfZero, startsAtOne, type BestEnd } from './best-end';
import { isNoChoice, readMark, type Mark } from './marks';
import type { Reading } from './reading';
import { weighBestEnd, type Evidence } from './weigh-best-end';

export interface ScaleSource extends Evidence {
  columns: number[];
  headerRow: number;
  use?: ColumnUse;
}

const MOST_WORDS_ASKED = 12;

/** Reads the cells of one question as places or scores, and asks which end is best if the file does not settle it. */
export class Scale {
  private readonly told?: BestEnd;
  private readonly weighed;
  private readonly zero;
  private decimalMark?: { value: DecimalMark | undefined };
  private readonly words = new Map<string, Mark>();
  private readonly seen = { place: 0, number: 0, unreadable: 0 };
  private readonly unreadable = new Map<string, Place>();
  private firstZero?: Place;

  constructor(
    readonly source: ScaleSource,
    private readonly reading: Reading,
  ) {
    if (source.use === 'rank' || source.use === 'score') this.told = source.use === 'rank' ? 'low' : 'high';
    this.weighed = weighBestEnd(source);
    this.zero = meaningOfZero(`${source.notes}; ${source.question}`);
  }

  private get best(): BestEnd | undefined {
    return this.told ?? this.weighed.best ?? this.reading.best;
  }

  // What follows is known only once the cells have been read.

  get isOpen(): boolean {
    return this.seen.number > 0 && !this.weighed.best;
  }

  /** How the one answer for all questions, `best`, stands to this one. */
  get underBest(): 'needed' | 'agrees' | 'contradicted' | undefined {
    if (this.seen.number === 0 || this.told) return undefined;
    if (!this.weighed.best) return 'needed';
    return this.weighed.best === this.reading.best ? 'agrees' : 'contradicted';
  }

  get meaning(): string {
    if (this.source.use === 'veto') return 'Marks that rule a candidate out';
    if (this.seen.number + this.seen.place === 0) return 'Ranks or scores: no answers';
    if (this.seen.number === 0 && !this.told) return 'Ranks or scores: 1st is best';
    if (!this.best) return 'Ranks or scores: which end is best is not known';
    const source = this.weighed.best && !this.told ? 'the file says' : 'you said';
    return `Ranks or scores: ${this.best}est number is best, as ${source}`;
  }

  get place(): Place {
    return placeIn(this.reading.table, this.source.headerRow, this.source.columns[0]);
  }

  /** Where the question is, for a message. */
  get under(): string {
    return this.source.question ? `under ${quote(this.source.question)}` : 'in this table';
  }

  read(cell: string, place: Place): { value: number; best: BestEnd } | 'veto' | undefined {
    const { log } = this.reading;
    if (this.source.use === 'veto') return isNoChoice(cell) || /^(0|false)$/i.test(cell) ? undefined : 'veto';
    const mark = this.markOf(cell);
    if (mark.kind === 'veto') return 'veto';
    if ('value' in mark && mark.value >= 0) {
      if (mark.value === 0 && this.zero === 'unranked') return undefined;
      this.seen[mark.kind] += 1;
      const best = mark.kind === 'place' ? (this.told ?? 'low') : (this.best ?? 'low');
      if (mark.value === 0 && best === 'low') this.firstZero ??= place;
      return { value: mark.value, best };
    }
    const shown = quote(cell);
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
      if (this.unreadable.size < MOST_WORDS_ASKED && !this.unreadable.has(cell))
        this.unreadable.set(cell, place);
      const question = isNoChoice(cell) ? undefined : ({ kind: 'label', text: cell } as const);
      log.warn(place, `${shown} is not a number, so this candidate is left unlisted.`, question);
    }
    return undefined;
  }

  /** Reports what only the whole question shows. */
  finish() {
    const { log, labels } = this.reading;
    const { place, under, seen } = this;
    const unknown = [...this.unreadable].filter(([text]) => !isNoChoice(text));
    const isMostlyWords = seen.unreadable > seen.place + seen.number;
    if (isMostlyWords) {
      const [example] = this.unreadable.keys();
      const message = `Most answers ${under} are words such as ${quote(example)}, not ranks or scores. Say which place each stands for, or ignore the question.`;
      log.error(place, message, { kind: 'columns' });
    }
    // Among places in words, a word that is not known is likely one more of them.
    if (isMostlyWords || (seen.place > 0 && labels.size > 0)) {
      for (const [text, at] of unknown)
        log.error(at, `It is not known which place ${quote(text)} stands for.`, { kind: 'label', text });
    }
    if (seen.number === 0) return;
    if (this.firstZero && this.best) this.reportZero(this.firstZero);
    if (!this.best) {
      const why = this.weighed.doubt ? ` ${DOUBTS[this.weighed.doubt]}` : '';
      log.error(
        place,
        `The file does not say whether the highest or the lowest number ${under} is best.${why}`,
        { kind: 'best' },
      );
    }
  }

  /** Some tools count from 0, and others write 0 for "not ranked". Only the second kind repeats it in a row. */
  private reportZero(place: Place) {
    if (this.zero === 'best') return;
    const { question, notes, answers } = this.source;
    const repeats = answers.some((cells) => cells.filter((cell) => cell === '0').length > 1);
    // Ones and zeros alone are more likely yes and no.
    const isYesOrNo =
      answers.every((cells) => cells.every((cell) => cell === '0' || cell === '1')) &&
      answers.some((cells) => new Set(cells).size < cells.length);
    const advice =
      'If it means "not ranked", leave it unlisted. If it is the best rank, add "(0 is best)" to the header.';
    const zero = { kind: 'label', text: '0' } as const;
    if (startsAtOne(`${notes}; ${question}`) || (this.weighed.best && repeats) || (isYesOrNo && !this.told))
      this.reading.log.error(place, `It is not clear what 0 means ${this.under}. ${advice}`, zero);
    else
      this.reading.log.warn(
        place,
        `0 is read as the best rank ${this.under}. If it means "not ranked", leave it unlisted.`,
        zero,
      );
  }

  private markOf(cell: string): Mark {
    const { labels, table } = this.reading;
    const decimalMark = () =>
      (this.decimalMark ??= { value: decimalMarkIn(table.rows, this.source.columns) }).value;
    if (labels.size === 0 && parseNumber(cell) !== undefined) return readMark(cell, decimalMark);
    // A grid repeats a few words very many times.
    let mark = this.words.get(cell);
    if (!mark) {
      const place = labels.get(fold(cell));
      mark =
        place === undefined
          ? readMark(cell, decimalMark)
          : place === null
            ? { kind: 'blank' }
            : { kind: 'place', value: place };
      this.words.set(cell, mark);
    }
    return mark;
  }
}

const DOUBTS = {
  clash: 'What it says points both ways.',
  unclear: 'The words that describe the scale do not settle it.',
  shape: 'It asks for ranks, but the answers look like scores.',
};
