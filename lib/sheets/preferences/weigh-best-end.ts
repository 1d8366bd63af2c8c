import { asksForOrder, captionCues, startsAtOne, statedCues, type BestEnd, type Cue } from './best-end';
import { readMark } from './marks';

/** Everything that may show which end of one question's numbers is best. */
export interface Evidence {
  /** The header that its columns share; empty in a bare matrix. */
  question: string;
  /** The text around the table: its sheet's name, titles and footnotes. */
  notes: string;
  /** Whether other questions have numbers too, so that a note may be about one of them. */
  hasNeighbours: boolean;
  /** The filled cells of the first few answers. */
  answers: string[][];
  /** How many candidates an answer can rank. */
  candidates: number;
}

/** How many answers are looked at for their shape. */
export const ANSWERS_WEIGHED = 50;

export const numbersIn = (cells: string[]) =>
  cells.flatMap((cell) => {
    const mark = readMark(cell);
    return 'value' in mark ? mark.value : [];
  });

/** 1, 2, 3 in any order, or 0, 1, 2. */
export function isPermutation(values: number[]): boolean {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[0] <= 1 && sorted.every((value, index) => value === sorted[0] + index);
}

/** 5, 5, 4 or 1, 3, 5 for three candidates, but not the tie 1, 1, 3 or the gap in 1, 2, 4. */
function looksLikeScores(values: number[], candidates: number): boolean {
  const sorted = values.filter(Boolean).sort((a, b) => a - b);
  if (new Set(sorted).size < sorted.length)
    return sorted.some((value) => value > sorted.lastIndexOf(value) + 1);
  return sorted.length > 2 && Math.max(...sorted) > candidates + 1;
}

/**
 * What a question and its captions state counts most, then what a note states. The word "rank" counts only where
 * nothing is stated, and only if the answers look like ranks. Cues of one weight must agree.
 */
export function weighBestEnd({ question, notes, hasNeighbours, answers, candidates }: Evidence): {
  best?: BestEnd;
  doubt?: 'clash' | 'unclear' | 'shape';
} {
  const rows = answers.map(numbersIn).filter((values) => values.length > 0);
  const largest = rows.flat().reduce((most, value) => Math.max(most, value), 0);
  const isRanked = asksForOrder(question);
  const fitsRanks =
    rows.filter((values) => looksLikeScores(values, candidates)).length * 3 < Math.max(1, rows.length);
  const hint: Cue[] = isRanked && fitsRanks ? ['low'] : [];

  const own = [...statedCues(question, largest), ...captionCues([...new Set(answers.flat())], largest)];
  const noted = statedCues(notes, largest).filter((cue) => cue !== 'unclear' || /=/.test(notes));
  const settled = (cues: Cue[]) => cues.filter((cue) => cue !== 'unclear');
  const said = new Set(settled(own).length > 0 ? settled(own) : settled(noted));
  if (settled(own).length === 0 && said.size > 0 && hasNeighbours)
    for (const cue of settled(hint)) said.add(cue);

  // On a scale from 0 to 1, "1 = best" is the top.
  if (
    said.has('low') &&
    startsAtOne(`${notes}; ${question}`) &&
    rows.flat().some((value) => value > 0 && value < 1)
  )
    said.add('high');

  if (said.size > 1) return { doubt: 'clash' };
  if (said.size === 1) return { best: [...said][0] };
  if (own.length + noted.length > 0) return { doubt: 'unclear' };
  if (!isRanked) return {};
  return fitsRanks ? { best: 'low' } : { doubt: 'shape' };
}
