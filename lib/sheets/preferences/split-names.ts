import { partsOfLabel } from '../names/labels';
import type { Recogniser } from '../names/recogniser';

const SEPARATORS = ['\n', ';', '；', '┋', '>', '→', '|', '、', '，', ','];
/** How many separators one name may hold, as "Billing, phase 2" holds one. */
const MOST_INSIDE_A_NAME = 3;

/** The names in a cell, in order. Those that are not known are kept, so that they get reported. */
export function splitNames(cell: string, names: Recogniser): string[] {
  if (names.knowsExactly(cell)) return [cell];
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
  const isName = (text: string) => names.knowsExactly(text) || names.isLeftOut(text);
  const parts: string[] = [];
  for (let start = 0; start < pieces.length;) {
    const joined = (length: number) => {
      const text = pieces
        .slice(start, start + length)
        .join(separator)
        .trim();
      const numbered = /^(\d+)[.):] *(\D.*)$/.exec(text);
      return numbered && Number(numbered[1]) === parts.length + 1 && !isName(text) ? numbered[2] : text;
    };
    // "Billing, phase 2 (Dr Birch)" has its separator inside the name, with more after it.
    const opensWithName = (text: string) =>
      isName(text) || partsOfLabel(text).some((part) => part.includes(separator) && isName(part));
    let length =
      separator === ',' || names.someNameHolds(separator)
        ? Math.min(MOST_INSIDE_A_NAME + 1, pieces.length - start)
        : 1;
    while (length > 1 && !isName(joined(length))) length--;
    if (length === 1 && start + 1 < pieces.length && !isName(joined(1)) && opensWithName(joined(2)))
      length = 2;
    const [part, last] = [joined(length), parts.at(-1)];
    if (last && continues(last, part, separator, names))
      parts[parts.length - 1] = `${last}${separator} ${part}`;
    else if (part !== '') parts.push(part);
    start += length;
  }
  return parts;
}

/** Whether a piece is the rest of a description, as "then test it" is after "Atlas: rebuild it". */
function continues(label: string, piece: string, separator: string, names: Recogniser): boolean {
  if (label.lastIndexOf('(') > label.lastIndexOf(')') && !names.knowsExactly(label)) return true;
  const isDescribed = !names.knowsExactly(label) && partsOfLabel(label).length > 1 && !label.endsWith(')');
  return /[,，、]/.test(separator) && isDescribed && partsOfLabel(piece).length === 1 && !names.knows(piece);
}
