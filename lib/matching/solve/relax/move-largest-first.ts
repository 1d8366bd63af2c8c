/** Quickselect: reorders the first `size` values so that the `count` largest lead, and returns the least of those. */
export function moveLargestFirst(values: Float64Array, size: number, count: number): number {
  const target = count - 1;
  let low = 0;
  let high = size - 1;
  while (low < high) {
    const pivot = values[target];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] > pivot) left++;
      while (values[right] < pivot) right--;
      if (left > right) break;
      const kept = values[left];
      values[left++] = values[right];
      values[right--] = kept;
    }
    if (right < target) low = left;
    if (target < left) high = right;
  }
  return values[target];
}
