/** No triple may hold this pair. */
export const BANNED = 1;
/** Some triple that holds this pair has a combination or a ban of its own. */
export const HAS_EXCEPTION = 2;

/** One agent's links, best first. */
export interface Links {
  partners: Int32Array;
  gains: Float64Array;
}

/**
 * What two sides say of each other. A gain is what a partner adds to mu over one who is not listed. Only linked
 * pairs, where someone said something, have a slot; all the others share slot 0, which is all zeros.
 */
export class PairTable {
  readonly slots: Int32Array;
  readonly rowGain: Float64Array;
  readonly columnGain: Float64Array;
  readonly flags: Uint8Array;
  /** Empty in a market without bonuses. */
  readonly bonus: Float64Array;
  /** What the pair adds to a triple's value, at most. */
  private readonly worth: Float64Array;
  private readonly rowOf: Int32Array;
  private readonly columnOf: Int32Array;
  private used = 1;

  constructor(
    private readonly rows: number,
    private readonly columns: number,
    mostLinks: number,
    hasBonuses: boolean,
  ) {
    const capacity = Math.min(mostLinks, rows * columns) + 1;
    this.slots = new Int32Array(rows * columns);
    this.rowGain = new Float64Array(capacity);
    this.columnGain = new Float64Array(capacity);
    this.flags = new Uint8Array(capacity);
    this.bonus = new Float64Array(hasBonuses ? capacity : 0);
    this.worth = new Float64Array(capacity);
    this.rowOf = new Int32Array(capacity);
    this.columnOf = new Int32Array(capacity);
  }

  /** The share of all pairs that are linked. */
  get density(): number {
    return (this.used - 1) / Math.max(1, this.slots.length);
  }

  slot(row: number, column: number): number {
    return this.slots[row * this.columns + column];
  }

  /** The pair's slot, made if need be. */
  link(row: number, column: number): number {
    if (this.slot(row, column) === 0) {
      this.rowOf[this.used] = row;
      this.columnOf[this.used] = column;
      this.slots[row * this.columns + column] = this.used++;
    }
    return this.slot(row, column);
  }

  weigh(worthOf: (slot: number, row: number) => number): void {
    for (let slot = 1; slot < this.used; slot++) this.worth[slot] = worthOf(slot, this.rowOf[slot]);
  }

  /** Each row's linked columns, in ascending order. */
  linkedColumns(): Int32Array[] {
    const columns = Array.from({ length: this.rows }, (): number[] => []);
    for (let slot = 1; slot < this.used; slot++) columns[this.rowOf[slot]].push(this.columnOf[slot]);
    return columns.map((linked) => new Int32Array(linked).sort());
  }

  /** The links with a gain of each row or each column, by its own gain or by their worth. */
  linksOf(owner: 'row' | 'column', by: 'own' | 'worth'): Links[] {
    const isRow = owner === 'row';
    const [ownerOf, partnerOf] = isRow ? [this.rowOf, this.columnOf] : [this.columnOf, this.rowOf];
    const ownGain = isRow ? this.rowGain : this.columnGain;
    const gain = by === 'own' ? ownGain : this.worth;
    const groups = Array.from({ length: isRow ? this.rows : this.columns }, (): number[] => []);
    for (let slot = 1; slot < this.used; slot++) {
      if (gain[slot] > 0 && !(this.flags[slot] & BANNED)) groups[ownerOf[slot]].push(slot);
    }
    return groups.map((slots) => {
      slots.sort((left, right) => gain[right] - gain[left] || partnerOf[left] - partnerOf[right]);
      const links = { partners: new Int32Array(slots.length), gains: new Float64Array(slots.length) };
      slots.forEach((slot, position) => {
        links.partners[position] = partnerOf[slot];
        links.gains[position] = gain[slot];
      });
      return links;
    });
  }
}

export function topGain({ gains }: Links): number {
  return gains.length > 0 ? gains[0] : 0;
}
