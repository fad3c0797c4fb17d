import { inspect, stripVTControlCharacters } from 'node:util';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compare, explain } from 'vitest-explain';

// The package's setup is not loaded here, so `expect` and its diff are stock Vitest's.
fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 20_240),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 400),
});

let stockDiff;
expect.extend({
  lendDiff() {
    stockDiff = this.utils.diff;
    return { pass: true, message: () => '' };
  },
});
expect(0).lendDiff();

class Row {}
class Named {
  toString() {
    return `Named ${this.name}`;
  }
}
class Stored {
  constructor(fields) {
    this._fields = fields;
  }
  toJSON() {
    return this._fields;
  }
}

const KEYS = ['id', 'name', 'items', 'total', 'meta', 'note'];
const LEAVES = {
  number: (n) => n,
  digits: String,
  word: (n) => `w${n}`,
  sentence: (n) =>
    `The parcel that left the depot in the early morning has the number ${n}, and is on its way`,
  lines: (n) => `first\nsecond ${n}\nthird`,
  decimal: (n) => new Decimal(n),
};
const HOLDERS = {
  array: (entries) => entries.map(([, value]) => value),
  set: (entries) => new Set(entries.map(([, value]) => value)),
  map: (entries) => new Map(entries),
  object: Object.fromEntries,
  row: (entries) => Object.assign(new Row(), Object.fromEntries(entries)),
  named: (entries) => Object.assign(new Named(), Object.fromEntries(entries)),
  stored: (entries) => new Stored(Object.fromEntries(entries)),
};

const leaf = fc.record({ type: fc.constantFrom(...Object.keys(LEAVES), 'number', 'word', 'word') });
const holderOf = (part) =>
  fc.record({
    type: fc.constantFrom(...Object.keys(HOLDERS), 'array', 'array', 'object', 'object'),
    parts: fc.array(part, { minLength: 1, maxLength: 5 }),
  });
const small = fc.oneof(leaf, holderOf(leaf));
const tree = holderOf(fc.oneof(small, holderOf(small)));
const edit = fc.record({
  route: fc.array(fc.nat(4), { minLength: 1, maxLength: 3 }),
  action: fc.constantFrom('replace', 'replace', 'renumber', 'insert', 'remove', 'rotate'),
  other: small,
});

/** Gives each leaf a number of its own, by which it is found in any text. */
function numbered(node, next, key?) {
  const parts = node.parts?.map((part, index) => numbered(part, next, KEYS[index]));
  return { type: node.type, key, ...(parts ? { parts } : { number: next() }) };
}

function edited(node, { route: [turn, ...route], action, other }, next) {
  const { parts } = node;
  const index = turn % (parts.length || 1);
  const part = parts[index];
  if (route.length > 0 && part?.parts)
    return { ...node, parts: parts.with(index, edited(part, { route, action, other }, next)) };
  const change = {
    replace: () => parts.toSpliced(index, 1, numbered(other, next, part?.key ?? 'id')),
    renumber: () => (part?.number ? parts.with(index, { ...part, number: next() }) : parts),
    insert: () => parts.toSpliced(index, 0, numbered(other, next, `extra${parts.length}`)),
    remove: () => parts.toSpliced(index, 1),
    rotate: () => [...parts.slice(1), ...parts.slice(0, 1)],
  };
  return { ...node, parts: change[action]() };
}

const build = ({ type, parts, number }) =>
  parts ? HOLDERS[type](parts.map((part) => [part.key, build(part)])) : LEAVES[type](number);

const nearPairs = fc.tuple(tree, fc.array(edit, { minLength: 1, maxLength: 2 })).map(([shape, edits]) => {
  let last = 70_000;
  const next = () => (last += 37);
  const expected = numbered(shape, next);
  return [build(edits.reduce((node, change) => edited(node, change, next), expected)), build(expected)];
});

function stockFailure(matcher, received, expected) {
  try {
    expect(received)[matcher](expected);
    return undefined;
  } catch (error) {
    return error;
  }
}

const numbersIn = (text) => new Set(text.match(/7\d{4}/g));

/** The numbers on the lines that stock's diff marks, but for those that both values hold and have merely moved. */
function differingNumbers({ actual, expected }, values) {
  const lines = stripVTControlCharacters(stockDiff(expected, actual) ?? '').split('\n');
  const held = values.map((value) => numbersIn(inspect(value, { depth: null })));
  const marked = numbersIn(lines.filter((line) => /^[-+]/.test(line)).join());
  return [...marked].filter((number) => !held.every((numbers) => numbers.has(number)));
}

describe.for(['toEqual', 'toStrictEqual', 'toMatchObject'])('%s', (matcher) => {
  test('where a difference is small, shows each differing value that stock shows', () => {
    let checked = 0;
    fc.assert(
      fc.property(nearPairs, ([received, expected]) => {
        const failure = stockFailure(matcher, received, expected);
        const numbers = failure ? differingNumbers(failure, [received, expected]) : [];
        fc.pre(numbers.length <= 6);
        // Under toMatchObject, stock's diff also marks received fields that the matcher allows.
        const asked = numbersIn(inspect(expected, { depth: null }));
        const wanted = numbers.filter((number) => matcher !== 'toMatchObject' || asked.has(number));
        checked += wanted.length;
        const text = explain(received, expected, { matcher });
        expect(
          wanted.filter((number) => !text.includes(number)),
          text,
        ).toEqual([]);
      }),
    );
    expect(checked).toBeGreaterThan(200);
  });
});

test('no alignment of rows gives more differences than pairing them by position', () => {
  const row = fc.record({ rank: fc.nat(3), name: fc.nat(3), city: fc.nat(3) }, { noNullPrototype: true });
  const rows = fc.array(row, { maxLength: 5 });
  fc.assert(
    fc.property(rows, rows, (received, expected) => {
      const byPosition = received
        .slice(0, expected.length)
        .flatMap((got, index) => Object.keys(got).filter((key) => got[key] !== expected[index][key]));
      const most = byPosition.length + Math.abs(received.length - expected.length);
      expect(compare(received, expected).total).toBeLessThanOrEqual(most);
    }),
  );
});
