/** Lets `String(results)` give the command's text, without showing up in comparisons or JSON. */
export function printable<Item>(results: Item[], print: (results: Item[]) => string): Item[] {
  return Object.defineProperty(results, 'toString', { value: () => print(results) });
}
