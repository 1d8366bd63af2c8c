import type { Recogniser } from '../names/recogniser';

const SEPARATORS = ['\n', ';', '>', '|', ','];
/** How many separators one name may hold, as "Billing, phase 2" holds one. */
const MOST_INSIDE_A_NAME = 3;

/** The names in a cell, in order. Those that are not known are kept, so that they get reported. */
export function splitNames(cell: string, names: Recogniser): string[] {
  if (names.knows(cell)) return [cell];
  // Power Automate hands a Microsoft Forms ranking on as ["Atlas","Beacon"].
  if (cell.startsWith('["') && cell.endsWith('"]')) return cell.slice(2, -2).split(/", ?"/);
  const readings = SEPARATORS.filter((separator) => cell.includes(separator)).map((separator) => {
    const parts = splitOn(cell, separator, names);
    return { parts, known: parts.filter((part) => names.knows(part)).length };
  });
  const [best] = readings.sort((a, b) => b.known - a.known);
  // "Lee, Robert" that matches nobody is one unknown name, not two.
  return best && (best.known > 0 || /[;\n]/.test(cell)) ? best.parts : [cell];
}

function splitOn(cell: string, separator: string, names: Recogniser): string[] {
  const pieces = cell.split(separator);
  const parts: string[] = [];
  for (let start = 0; start < pieces.length;) {
    const joined = (length: number) => {
      const text = pieces
        .slice(start, start + length)
        .join(separator)
        .trim();
      const numbered = /^(\d+)[.):] *(\D.*)$/.exec(text);
      return numbered && Number(numbered[1]) === parts.length + 1 && !names.knows(text) ? numbered[2] : text;
    };
    let length = names.someNameHolds(separator) ? Math.min(MOST_INSIDE_A_NAME + 1, pieces.length - start) : 1;
    while (length > 1 && !names.knows(joined(length)) && !names.isLeftOut(joined(length))) length--;
    if (joined(length) !== '') parts.push(joined(length));
    start += length;
  }
  return parts;
}
