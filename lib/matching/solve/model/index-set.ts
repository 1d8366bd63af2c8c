/** A set of small integers that is emptied in no time. */
export class IndexSet {
  readonly items: Int32Array;
  size = 0;
  private readonly positions: Int32Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.positions = new Int32Array(capacity);
  }

  has(item: number): boolean {
    const position = this.positions[item];
    return position < this.size && this.items[position] === item;
  }

  /** True if the item is new. */
  add(item: number): boolean {
    if (this.has(item)) return false;
    this.positions[item] = this.size;
    this.items[this.size++] = item;
    return true;
  }

  addAll(items: Int32Array): void {
    for (let place = 0; place < items.length; place++) this.add(items[place]);
  }
}
