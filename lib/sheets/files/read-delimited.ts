import { CsvError, parse, type Options } from 'csv-parse/sync';
import { tooManyCells, type SheetLimits } from '../limits';
import { UnreadableFile } from '../problems';
import { unguardFormula } from './formula-guard';
import { isEmptyRow, tidy } from './table';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 40;
const SAMPLE_CHARACTERS = 1_000_000;
const UNCLOSED_QUOTE = 'A quotation mark opens here and is never closed. Close it or remove it.';

/** Reads CSV, TSV or pasted cells, whatever the separator and line ends. */
export function readDelimited(source: string, limits: SheetLimits): string[][] {
  const lineFed = source.replace(/\r\n?/g, '\n');
  const unfenced = /^\s*```/.test(lineFed) ? lineFed.replace(/^ *```\w* *$/gm, '') : lineFed;
  const declared = /^"?sep=(.)"?[^\w\n]*\n/i.exec(unfenced);
  const text = declared ? unfenced.slice(declared[0].length) : unfenced;
  const delimiter = declared?.[1] ?? detectSeparator(text);

  const lines = occurrences(text, '\n', limits.rows);
  if (lines > limits.rows || lines + occurrences(text, delimiter, limits.cells) > limits.cells) {
    throw new UnreadableFile(tooManyCells(limits));
  }
  const rows = split(text, delimiter);
  for (const cells of rows) {
    for (let column = 0; column < cells.length; column++) {
      if (cells[column] !== '') cells[column] = tidy(unguardFormula(cells[column]));
    }
  }
  return rows;
}

function split(text: string, delimiter: string): string[][] {
  try {
    return parseRows(text, { delimiter, trim: true });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
  // Pasted cells do not escape quotation marks, as in: Robert "Bob" Lee.
  try {
    const rows = parseRows(text, { delimiter, ltrim: true, relax_quotes: true });
    const swallowing = rows.findIndex((cells) => cells.some((cell) => /^"[^"]*\n/.test(cell)));
    if (swallowing >= 0) throw new UnreadableFile(UNCLOSED_QUOTE, { row: swallowing + 1 });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = error.code === 'CSV_QUOTE_NOT_CLOSED' ? UNCLOSED_QUOTE : error.message;
    throw new UnreadableFile(message, { row: Number(error.records) + 1 });
  }
}

function parseRows(text: string, options: Options & { delimiter: string }): string[][] {
  const parseQuoted = (part: string): string[][] =>
    parse(part, { record_delimiter: '\n', relax_column_count: true, ...options });
  // The parser builds an error object for each row of odd length, and takes its time over each byte.
  // Lines after the last quotation mark, which is most of a survey's grid, need none of its care.
  const lastQuote = text.lastIndexOf('"');
  const plainFrom = lastQuote < 0 ? 0 : text.indexOf('\n', lastQuote) + 1 || text.length;
  const rows = parseQuoted(text.slice(0, plainFrom));
  for (const line of text.slice(plainFrom).split('\n')) rows.push(line.split(options.delimiter));
  return rows;
}

/** The separator that splits the most rows, and the most evenly. */
function detectSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS).trimStart();
  // What is quoted says nothing about the separator.
  const lines = sample
    .replace(/(^|[\t;,|\n]) *"(?:[^"]|""){0,20000}"(?= *(?:[\t;,|\n]|$))/g, '$1x')
    .split('\n', SAMPLE_ROWS * 10)
    .filter((line) => !isEmptyRow([line.replace(/[\t;,| ]/g, '')]))
    .slice(0, SAMPLE_ROWS);
  const scored = SEPARATORS.map((separator) => {
    const widths = lines.map((line) => occurrences(line, separator, Infinity)).filter((count) => count > 0);
    const rowsAsWideAs = (width: number) => widths.filter((other) => other === width).length;
    const score = widths.length + Math.max(0, ...widths.map(rowsAsWideAs));
    // Text is full of commas and semicolons, but rarely holds a tab.
    return { separator, score, width: separator === '\t' && score > 0 ? Infinity : Math.max(0, ...widths) };
  });
  const [best] = scored.sort((a, b) => b.score - a.score || b.width - a.width);
  return best.score > 0 ? best.separator : '\t';
}

function occurrences(text: string, character: string, stopPast: number): number {
  const code = character.charCodeAt(0);
  let count = 0;
  for (let offset = 0; offset < text.length && count <= stopPast; offset++) {
    if (text.charCodeAt(offset) === code) count++;
  }
  return count;
}
