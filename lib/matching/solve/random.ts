/** Marsaglia's xorshift128. The seal seeds it, so there is no seed to re-roll. */
export class Random {
  private readonly state: Int32Array;

  constructor(hexSeed: string) {
    this.state = Int32Array.from(
      [0, 1, 2, 3],
      (word) => parseInt(hexSeed.slice(word * 8, word * 8 + 8), 16) | 1,
    );
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    const { state } = this;
    const mixed = state[0] ^ (state[0] << 11);
    state[0] = state[1];
    state[1] = state[2];
    state[2] = state[3];
    state[3] ^= (state[3] >>> 19) ^ mixed ^ (mixed >>> 8);
    return (state[3] >>> 2) / 0x40000000;
  }

  below(count: number): number {
    return (this.fraction() * count) | 0;
  }

  /** Like `below`, but favours the small numbers: the top of a list. */
  early(count: number): number {
    const draw = this.fraction();
    return (draw * draw * draw * count) | 0;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }
}
