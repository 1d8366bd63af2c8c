import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { quote, UnreadableFile } from '../problems';

export interface DecodedText {
  text: string;
  /** Set when the file does not say how it is encoded. */
  doubt?: string;
}

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** One character of UTF-8, in bytes read as Latin-1. */
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const SAVE_AS_UTF8 = 'Save it as "CSV UTF-8" or xlsx, or name its encoding.';

/** A byte-order mark wins, then valid UTF-8, then the encoding the user named, then Windows-1252. */
export function decodeText(bytes: Buffer, named?: string): DecodedText {
  if (named !== undefined && !iconv.encodingExists(named)) {
    throw new UnreadableFile(`${quote(named)} is not a known encoding. Try windows-1250, gbk or shift_jis.`);
  }
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes);
  if (marked && marked !== 'utf-8') return { text: iconv.decode(bytes, marked) };
  const body = marked ? bytes.subarray(3) : bytes;
  if (isUtf8(body)) return { text: body.toString('utf8') };
  if (named !== undefined) return { text: iconv.decode(body, named) };
  return decodeLegacy(body);
}

/** Latin text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer) {
  const sample = bytes.subarray(0, 400);
  const zeros = [0, 0];
  sample.forEach((byte, offset) => (zeros[offset % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 4) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 4) return 'utf-16be';
  return undefined;
}

function decodeLegacy(bytes: Buffer): DecodedText {
  const raw = bytes.toString('latin1');
  const strays = raw.replace(UTF8_SEQUENCE, '');
  const highBytes = (text: string) => text.replace(/[^\x80-\xff]+/g, '').length;
  const western = (text: string) => iconv.decode(Buffer.from(text, 'latin1'), 'windows-1252');
  const mostlyUtf8 = highBytes(strays) * 2 < highBytes(raw);
  const firstStray = /[^\s,;"]{0,30}[\x80-\xff][^\s,;"]{0,30}/.exec(strays)?.[0] ?? '';
  const example = quote(western(firstStray));

  // Western words have an accent here and there. Other alphabets give runs of them, or symbols inside words.
  const foreign = /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[a-z][\x82-\x89\xa3\xa5\xb1\xb3\xb9\xbc-\xbf][a-z]/;
  if (!mostlyUtf8 && foreign.test(raw)) {
    throw new UnreadableFile(
      `The file is not UTF-8, and does not read as Western European text either (${example}). ${SAVE_AS_UTF8}`,
      {},
      { kind: 'encoding' },
    );
  }
  const text = mostlyUtf8
    ? raw.replace(new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, 'g'), (part) =>
        part.length > 1 ? Buffer.from(part, 'latin1').toString('utf8') : western(part),
      )
    : western(raw);
  const what = mostlyUtf8 ? 'Parts of the file are not UTF-8, and were' : 'The file is not UTF-8, and was';
  return { text, doubt: `${what} read as Windows-1252. Check that ${example} is spelled right.` };
}
