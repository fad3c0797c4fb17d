// The failing comparisons that the benchmarks time. `scale` 1 is 100,000 rows or 1 MB.
const rows = (count, change = {}) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `name ${id}`, price: id % 97, ...change[id] }));
const lines = (bytes, word) =>
  Array.from({ length: bytes / 20 }, (_, line) => `${word} ${line}`.padEnd(19, '.')).join('\n');
const bytes = (length, step) => Buffer.alloc(length).map((_, index) => index * step);

function shuffled(items) {
  // A fixed multiplier that shares no factor with the length gives the same permutation on every run.
  return items.map((_, index) => items[(index * 7919) % items.length]);
}

export const CASES = {
  'rows, one changed': (scale) => [rows(1e5 * scale, { [5e4 * scale]: { price: -1 } }), rows(1e5 * scale)],
  'rows, all changed': (scale) => [
    rows(1e5 * scale).map((row) => ({ ...row, price: String(row.price) })),
    rows(1e5 * scale),
  ],
  'rows, reversed': (scale) => [rows(1e5 * scale).reverse(), rows(1e5 * scale)],
  'rows, shuffled': (scale) => [shuffled(rows(1e5 * scale)), rows(1e5 * scale)],
  'string, one character': (scale) => {
    const text = 'QUJD'.repeat(250_000 * scale);
    return [`${text.slice(0, text.length / 2)}!${text.slice(text.length / 2 + 1)}`, text];
  },
  'string, every line': (scale) => [lines(1e6 * scale, 'new'), lines(1e6 * scale, 'old')],
  'buffer, one byte': (scale) => [bytes(1e6 * scale, 3).fill(1, 5e5, 5e5 + 1), bytes(1e6 * scale, 3)],
  'buffer, all different': (scale) => [bytes(1e6 * scale, 3), bytes(1e6 * scale, 7)],
};
