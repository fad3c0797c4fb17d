import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editsBetween } from '../../src/explain/compare/line-edits.js';

test('the edits turn the expected lines into the received ones', () => {
  const lines = fc.array(fc.constantFrom('', '{', '},', '  "a": 1,', '  "a": 2,', '  "b": 1,', 'x'), {
    minLength: 1,
    maxLength: 12,
  });
  fc.assert(
    fc.property(lines, lines, (received, expected) => {
      const edits = editsBetween(received, expected);
      const removed = new Set(edits.flatMap((edit) => edit.expected.map(({ number }) => number - 1)));
      const rebuilt = expected.filter((_, index) => !removed.has(index));
      for (const edit of edits) rebuilt.splice(edit.line, 0, ...edit.received.map(({ text }) => text));
      expect(rebuilt).toEqual(received);
    }),
    { seed: Number(process.env.PROPERTY_SEED ?? 20_240), numRuns: 500 },
  );
});
