import fc from 'fast-check';
import { format } from 'pretty-format';
import { expect, test } from 'vitest';
import { editsBetweenEntries } from '../../src/explain/compare/entry-edits.js';
import { editsBetween } from '../../src/explain/compare/line-edits.js';
import { readPrinted } from '../../src/explain/values/printed-paths.js';

const RUNS = { seed: Number(process.env.PROPERTY_SEED ?? 20_240), numRuns: 500 };

function rebuild(expected, edits) {
  const removed = new Set(edits.flatMap((edit) => edit.expected.map(({ number }) => number - 1)));
  const rebuilt = expected.filter((_, index) => !removed.has(index));
  for (const edit of edits) rebuilt.splice(edit.line, 0, ...edit.received.map(({ text }) => text));
  return rebuilt;
}

test('the edits turn the expected lines into the received ones', () => {
  const lines = fc.array(fc.constantFrom('', '{', '},', '  "a": 1,', '  "a": 2,', '  "b": 1,', 'x'), {
    minLength: 1,
    maxLength: 12,
  });
  fc.assert(
    fc.property(lines, lines, (received, expected) => {
      expect(rebuild(expected, editsBetween(received, expected))).toEqual(received);
    }),
    RUNS,
  );
});

test.for([
  ['a snapshot', (value) => format(value, { printBasicPrototype: false })],
  ['a JSON file', (value) => `${JSON.stringify(value, null, 2)}\n`],
])('so do those between the entries of %s, and none cuts through an entry', ([, print]) => {
  const { list } = fc.letrec((tie) => ({
    list: fc.array(tie('value'), { minLength: 1, maxLength: 4 }),
    record: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 2, null, 'x', 'x\ny', 'x\nz'),
      tie('record'),
      tie('list'),
    ),
  }));
  const printed = list
    .map((value) => print(value).split('\n'))
    .map((lines) => ({ lines, places: readPrinted(lines) }));
  const depthAfter = (rows) =>
    rows.reduce((sum, { text }) => sum + /[[{]$/.test(text) - /^ *[\]}]/.test(text), 0);
  fc.assert(
    fc.property(printed, printed, (received, expected) => {
      const edits = editsBetweenEntries(received, expected);
      expect(rebuild(expected.lines, edits)).toEqual(received.lines);
      for (const edit of edits.filter((each) => each.received.length !== 1 || each.expected.length !== 1))
        expect([depthAfter(edit.received), depthAfter(edit.expected)]).toEqual([0, 0]);
    }),
    RUNS,
  );
});
