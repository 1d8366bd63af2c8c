import { columnIndex, parseRange, placeIn, type Table } from './files/table';
import { fold } from './names/fold';
import { quote, type ProblemLog } from './problems';

/** The one name by which a user's word is sure to reach a sheet. */
export const keyOf = ({ file, sheet }: Table) => (sheet === undefined ? file : `${file}:${sheet}`);

/** Why a sheet is not read, be it a roster's or one of preferences. */
export const SKIPPED = {
  told: 'This sheet is left out, as you asked.',
  hidden: 'This sheet is hidden, so it is skipped.',
  name: 'Going by its name or title, this sheet is about something else or the past, so it is skipped.',
};

/** Every name that a sheet goes by, the most exact first. */
function namesOf(table: Table): string[] {
  const short = { ...table, file: table.file.replace(/^.*[\\/]/, '') };
  return [keyOf(table), keyOf(short), table.sheet ?? [], table.file, short.file].flat().map(fold);
}

/** What the user said about sheets or columns. It remembers what was looked up, so that nothing goes unheard. */
export class Told<Use> {
  private readonly uses = new Map<string, Use>();
  private readonly unheard = new Map<string, string>();
  private readonly ranges;

  constructor(said: [string, Use][] = []) {
    for (const [key, use] of said) {
      this.uses.set(fold(key), use);
      this.unheard.set(fold(key), key);
    }
    this.ranges = [...this.uses.keys()].flatMap((key) => {
      const split = key.lastIndexOf('!');
      const range = split > 0 && parseRange(key.slice(split + 1));
      return range ? { key, sheet: key.slice(0, split), ...range } : [];
    });
  }

  ofSheet(table: Table): Use | undefined {
    return this.first(namesOf(table));
  }

  /** By "Header", or by "Sheet!Header" for one sheet alone. */
  ofHeader(table: Table, header: string): Use | undefined {
    if (this.uses.size === 0 || header === '') return undefined;
    return this.first([...namesOf(table).map((name) => `${name}!${fold(header)}`), fold(header)]);
  }

  /** By the header's cell, as "Sheet!B1" or within "Sheet!B1:D1". */
  ofCell(table: Table, headerRow: number, index: number): Use | undefined {
    if (this.ranges.length === 0) return undefined;
    const place = placeIn(table, headerRow, index);
    const [row, column, names] = [Number(place.row) - 1, columnIndex(place.column ?? ''), namesOf(table)];
    const around = this.ranges.filter(
      ({ sheet, top, left, bottom, right }) =>
        names.includes(sheet) && row >= top && row <= bottom && column >= left && column <= right,
    );
    return this.first(around.map(({ key }) => key));
  }

  reportUnheard(what: 'sheet' | 'column', log: ProblemLog) {
    for (const key of this.unheard.values()) {
      // Scripts may name columns that only some of their files have.
      log[what === 'sheet' ? 'error' : 'warn']({}, `There is no ${what} ${quote(key)} in what was read.`);
    }
  }

  private first(keys: string[]): Use | undefined {
    for (const key of keys) this.unheard.delete(key);
    return keys.map((key) => this.uses.get(key)).find((use) => use !== undefined);
  }
}
