/** The sum of numbers, or of a number from each item. Whole numbers add up exactly below 2⁵³. */
export function sumOf(numbers: Iterable<number>): number;
export function sumOf<Item>(items: Iterable<Item>, pick: (item: Item, index: number) => number): number;
export function sumOf(items: Iterable<unknown>, pick?: (item: unknown, index: number) => number): number {
  let [sum, index] = [0, 0];
  for (const item of items) sum += pick ? pick(item, index++) : (item as number);
  return sum;
}
