/** A binary heap, least `key` first. */
export class MinHeap<Item extends { key: number }> {
  private readonly items: Item[] = [];

  get size(): number {
    return this.items.length;
  }

  push(item: Item): void {
    const { items } = this;
    let place = items.length;
    for (
      let parent = (place - 1) >> 1;
      place > 0 && items[parent].key > item.key;
      parent = (place - 1) >> 1
    ) {
      items[place] = items[parent];
      place = parent;
    }
    items[place] = item;
  }

  pop(): Item | undefined {
    const { items } = this;
    const [least] = items;
    const last = items.pop();
    if (!last || items.length === 0) return last;
    let place = 0;
    for (let child = 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && items[child + 1].key < items[child].key) child++;
      if (items[child].key >= last.key) break;
      items[place] = items[child];
      place = child;
    }
    items[place] = last;
    return least;
  }
}
