import { SHEET_LIMITS, tooManyBytes, type SheetLimits } from '../limits';
import { UnreadableFile, type ProblemLog } from '../problems';
import { decodeText } from './decode-text';
import { readDelimited } from './read-delimited';
import { readWorkbook } from './read-workbook';
import { isEmptyRow, type Table } from './table';

export interface SheetFile {
  name: string;
  bytes: Uint8Array;
}

export interface FileOptions {
  /** For text that is neither Unicode nor Windows-1252. */
  encoding?: string;
  limits?: SheetLimits;
}

const SAVE_AS = 'Save it as xlsx or CSV.';
const OTHER_FORMATS: [RegExp, string][] = [
  // eslint-disable-next-line no-control-regex
  [/^\xd0\xcf\x11\xe0/, `This is an old .xls workbook, or one with a password. ${SAVE_AS}`],
  [
    /^%PDF|^\x89PNG|^\xff\xd8\xff/,
    'This is a PDF or a picture, not a spreadsheet. Use the xlsx or CSV file.',
  ],
];
const OTHER_TEXTS: [RegExp, string][] = [
  [/^\s*<(!doctype|html|\?xml|table)/i, `This is a web page or XML, not a spreadsheet. ${SAVE_AS}`],
  [
    /^\s*(\{\s*"[^"]*"\s*:|\[\s*[{[])/,
    'This is JSON, not a spreadsheet. A market file is imported as a new round.',
  ],
  // eslint-disable-next-line no-control-regex
  [/(?:[\x01-\x08\x0e-\x1a][^]*?){5}/, `This is not text or an xlsx workbook. ${SAVE_AS}`],
];

/** The sheets of a file that hold anything. Its content decides the format, never its name. */
export async function readTables(
  file: SheetFile,
  log: ProblemLog,
  options: FileOptions = {},
): Promise<Table[]> {
  try {
    const sheets = await readSheets(file, log, options);
    const tables = sheets.filter(({ rows }) => !rows.every(isEmptyRow));
    if (tables.length === 0) throw new UnreadableFile('The file is empty.');
    return tables.map((table) => ({ file: file.name, ...table }));
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    log.error({ file: file.name, ...error.place }, error.message, error.question);
    return [];
  }
}

async function readSheets(
  file: SheetFile,
  log: ProblemLog,
  { encoding, limits = SHEET_LIMITS }: FileOptions,
) {
  if (file.bytes.length > limits.bytes) throw new UnreadableFile(tooManyBytes(limits.bytes));
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const start = bytes.toString('latin1', 0, 500);
  if (start.startsWith('PK\x03\x04')) return readWorkbook(bytes, limits);
  refuseIfAny(OTHER_FORMATS, start);

  const { text, doubt } = decodeText(bytes, encoding);
  refuseIfAny(OTHER_TEXTS, text.slice(0, 500));
  if (doubt) log.warn({ file: file.name }, doubt, { kind: 'encoding' });
  if (text.includes('\ufffd') || /Ã[\u00a1-\u00bf]/.test(text)) {
    log.warn(
      { file: file.name },
      'Some letters were garbled before this file was saved. Check its accented names.',
    );
  }
  return [{ rows: readDelimited(text, limits) }];
}

function refuseIfAny(signs: [RegExp, string][], start: string) {
  const found = signs.find(([sign]) => sign.test(start));
  if (found) throw new UnreadableFile(found[1]);
}
