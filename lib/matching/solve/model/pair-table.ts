/** No triple may hold this pair. */
export const BANNED = 1;
/** Some triple that holds this pair has a combination or a ban of its own. */
export const HAS_EXCEPTION = 2;

/** One agent's links, best first. */
export interface Links {
  partners: Int32Array;
  gains: Float64Array;
}

/** Pairs of a row and a column, at the same places of two arrays. */
export interface Pairs {
  rows: ArrayLike<number>;
  columns: ArrayLike<number>;
}

/**
 * What two sides say of each other. A gain is what a partner adds to mu over one who is not listed. Only linked
 * pairs, where someone said something, have a slot; all the others share slot 0, which is all zeros.
 */
export class PairTable {
  readonly rowGain: Float64Array;
  readonly columnGain: Float64Array;
  readonly flags: Uint8Array;
  /** Empty in a market without bonuses. */
  readonly bonus: Float64Array;
  /** What the pair adds to a triple's value, at most. */
  private readonly worth: Float64Array;
  private readonly rowOf: Int32Array;
  private readonly columnOf: Int32Array;
  /**
   * For each 32 pairs in a row: a bit for each that is linked, and then the slot of the first. A slot for every pair
   * would be 16 times the size, and a large market would spend most of its time waiting for memory.
   */
  private readonly index: Int32Array;
  private readonly used: number;

  constructor(
    private readonly rows: number,
    private readonly columns: number,
    linked: Pairs[],
    hasBonuses: boolean,
  ) {
    const index = (this.index = new Int32Array(2 * Math.ceil((rows * columns) / 32)));
    for (const pairs of linked) {
      for (let place = 0; place < pairs.rows.length; place++) {
        const pair = pairs.rows[place] * columns + pairs.columns[place];
        index[2 * (pair >> 5)] |= 1 << pair;
      }
    }
    let used = 1;
    for (let at = 0; at < index.length; at += 2) {
      index[at + 1] = used;
      used += bitCount(index[at]);
    }
    this.used = used;
    this.rowGain = new Float64Array(used);
    this.columnGain = new Float64Array(used);
    this.flags = new Uint8Array(used);
    this.bonus = new Float64Array(hasBonuses ? used : 0);
    this.worth = new Float64Array(used);
    this.rowOf = new Int32Array(used);
    this.columnOf = new Int32Array(used);
    for (const pairs of linked) {
      for (let place = 0; place < pairs.rows.length; place++) {
        const slot = this.slot(pairs.rows[place], pairs.columns[place]);
        this.rowOf[slot] = pairs.rows[place];
        this.columnOf[slot] = pairs.columns[place];
      }
    }
  }

  /** The share of all pairs that are linked. */
  get density(): number {
    return (this.used - 1) / Math.max(1, this.rows * this.columns);
  }

  slot(row: number, column: number): number {
    const pair = Math.imul(row, this.columns) + column;
    const at = (pair >> 5) << 1;
    // A shift counts modulo 32, so this puts the pair's bit on top, with those of the pairs before it below.
    const upToPair = this.index[at] << ~pair;
    return upToPair < 0 ? this.index[at + 1] + bitCount(upToPair) - 1 : 0;
  }

  weigh(worthOf: (slot: number, row: number) => number): void {
    for (let slot = 1; slot < this.used; slot++) this.worth[slot] = worthOf(slot, this.rowOf[slot]);
  }

  /** Each row's linked columns, in ascending order. */
  linkedColumns(): Int32Array[] {
    const columns = Array.from({ length: this.rows }, (): number[] => []);
    for (let slot = 1; slot < this.used; slot++) columns[this.rowOf[slot]].push(this.columnOf[slot]);
    return columns.map((linked) => new Int32Array(linked));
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

function bitCount(bits: number): number {
  const inTwos = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  const inFours = (inTwos & 0x33333333) + ((inTwos >>> 2) & 0x33333333);
  return Math.imul((inFours + (inFours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
