import { stripVTControlCharacters } from 'node:util';
import { afterEach, describe, expect, test } from 'vitest';
import { compare, configure, explain } from 'vitest-explain';
import { createProject } from '../support/project.js';

const nest = (depth, wrap, innermost) => Array.from({ length: depth }).reduce(wrap, innermost);
const wide = (value) => Object.fromEntries(Array.from({ length: 25 }, (_, index) => [`key${index}`, value]));

afterEach(() =>
  configure({ maxLines: undefined, maxChars: undefined, color: undefined, fullDiff: undefined }),
);

test('equal values are said to be so', () => {
  expect(explain({ a: [1, new Map([[1, 2]])] }, { a: [1, new Map([[1, 2]])] })).toBe('The values are equal.');
  expect(compare(1, 1)).toStrictEqual({ equal: true, differences: [], total: 0, omitted: 0, notes: [] });
});

test('a long list is searched for holes and named keys, like a short one', () => {
  const list = (extra = {}) => Object.assign(Array(2000).fill(undefined), extra);
  const holed = list({ name: 1 });
  delete holed[7];
  const count = (received) => compare(received, list(), { matcher: 'toStrictEqual' }).total;
  const throwing = Object.defineProperty(list(), 7, { get: () => JSON.parse('') });
  expect([list(), list({ name: 1 }), list({ [Symbol('s')]: 1 }), holed, throwing].map(count)).toEqual([
    0, 1, 1, 2, 1,
  ]);
});

describe('values that are equal', () => {
  class Point {
    x = 1;
  }
  class Secret {
    #word = Math.random();
    is = Object.is;
    opens(word) {
      return word === this.#word;
    }
  }

  test('but of two classes get a note', () => {
    const values = [{ at: new Map([['a', new Point()]]) }, { at: new Map([['a', { x: 1 }]]) }];
    const note =
      '.at.get("a") is a Point instance where a plain object is expected. Only toStrictEqual compares classes.';
    expect(compare(...values)).toMatchObject({ equal: true, total: 0, notes: [note] });
    expect(explain(...values)).toBe(`The values are equal.\n\n  ${note}`);
  });

  test('but keep something private get a note', () => {
    expect(compare([new Secret()], [new Secret()])).toMatchObject({
      equal: true,
      notes: ['[0] is a Secret instance, and anything that it keeps private was not compared.'],
    });
  });

  test('and of one class, or matched by a pattern, get none', () => {
    expect(compare([new Point(), new Date(0)], [new Point(), new Date(0)]).notes).toEqual([]);
    expect(compare(new Point(), { x: 1 }, { matcher: 'toMatchObject' }).notes).toEqual([]);
  });
});

test('compare gives paths, printed values and causes', () => {
  expect(compare([0, { id: 1, n: '2' }], [{ id: 1, n: 2 }]).differences).toStrictEqual([
    {
      path: '[0]',
      pattern: '[*]',
      kind: 'extra',
      count: 1,
      received: '0',
      causes: [{ id: 'extra-item', summary: 'is unexpected', message: 'The array has 2 items, expected 1.' }],
    },
    {
      path: '[1].n',
      expectedPath: '[0].n',
      pattern: '[*].n',
      kind: 'changed',
      count: 1,
      received: '"2"',
      expected: '2',
      causes: [
        {
          id: 'stringified',
          summary: 'is a string where a number is expected',
          message: 'A string where a number is expected; equal once converted.',
        },
      ],
    },
  ]);
});

test('compare leaves out what explain leaves out', () => {
  const { differences, omitted, total } = compare(wide(1), wide(2));
  expect([differences.length + omitted, total]).toEqual([25, 25]);
  expect(explain(wide(1), wide(2))).toContain(`${omitted} more differences not shown`);
  expect(compare(wide(1), wide(2), { maxLines: Infinity, maxChars: Infinity }).omitted).toBe(0);
});

test('in a long list, each edit is still one difference', () => {
  const rows = () => Array.from({ length: 5000 }, (_, id) => ({ id, name: `row ${id}` }));
  const received = rows()
    .toSpliced(4000, 1)
    .toSpliced(2000, 1, { id: 2000, name: 'edited' })
    .toSpliced(100, 0, { id: -1 });
  received.push(received.shift());
  expect(compare(received, rows()).differences.map(({ kind, path }) => `${kind} ${path}`)).toEqual([
    'extra [99]',
    'changed [2000].name',
    'missing [4000]',
    'moved [4999]',
  ]);
});

test('without a matcher named, ArrayBuffers compare by their bytes', () => {
  const [one, two] = [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer];
  expect([compare(one, two).equal, compare(one, two, { matcher: 'toEqual' }).equal]).toEqual([false, true]);
});

describe('options', () => {
  test('configure sets defaults, and a call overrides them', () => {
    configure({ maxLines: 6 });
    configure({ color: false });
    expect(explain(wide(1), wide(2)).split('\n')).toHaveLength(6);
    expect(explain(wide(1), wide(2), { maxLines: 12 }).split('\n').length).toBeGreaterThan(6);
  });

  test('colour adds nothing but codes', () => {
    const coloured = explain('a\nb\nc', 'a\nB\nc', { color: true });
    expect(coloured).toContain('\u001b[31;7mb\u001b[0m');
    expect(stripVTControlCharacters(coloured)).toBe(explain('a\nb\nc', 'a\nB\nc'));
  });

  test('a full diff follows the explanation', () => {
    expect(explain({ a: 1, b: 2 }, { a: 1, b: 3 }, { fullDiff: true })).toMatch(
      /is 2, expected 3\n\n {2}- Expected\n[^]*"a": 1,\n {2}- {3}"b": 3,\n {2}\+ {3}"b": 2,/,
    );
    expect(explain(Array(9000).fill(1), [], { fullDiff: true })).toContain('No full diff');
  });

  test.for([
    [{ colour: true }, 'Unknown option "colour". Did you mean color?'],
    [{ maxLines: 0 }, 'The option maxLines must be a whole number above 0, or Infinity, not 0.'],
    [{ fullDiff: 'yes' }, 'The option fullDiff must be true or false, not "yes".'],
    [null, 'The options must be an object, not null. Use { maxLines, maxChars,'],
  ])('%j is refused', ([options, message]) => {
    expect(() => configure(options)).toThrow(message);
  });
});

describe('values that resist', () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const refuse = () => {
    throw new Error('no entry');
  };
  const endless = (step) => ({
    *[Symbol.iterator]() {
      for (let n = 0; ; n += step) yield n === 4 ? -step : 0;
    },
  });

  test.for([
    ['a revoked proxy', () => [{ a: revoked.proxy }, { a: {} }], /^\.a throws when compared/],
    [
      'a proxy that hides its keys',
      () => [new Proxy({}, { ownKeys: refuse }), {}],
      /Comparing it throws Error\("no entry"\)/,
    ],
    [
      'a revoked proxy among rows that must be aligned',
      () => [
        [{ n: 2, a: revoked.proxy }, { n: 1, a: {} }, 3],
        [{ n: 1, a: {} }, { n: 2, a: {} }, 4],
      ],
      /\.a\b[^]*Comparing it throws/,
    ],
    [
      'a toJSON that holds its owner',
      () =>
        [1, 2].map((n) => ({
          n,
          toJSON() {
            return { self: this, m: n };
          },
        })),
      /\.toJSON\(\)\.m\b/,
    ],
    [
      'faces 2,000 deep',
      () =>
        [1, 2].map((end) =>
          nest(
            2000,
            (next) => ({
              next,
              toJSON() {
                return { next: this.next };
              },
            }),
            end,
          ),
        ),
      /\.next/,
    ],
    ['a matcher that throws', () => [1, { asymmetricMatch: refuse }], /no entry/],
    ['a Date in name only', () => [{ [Symbol.toStringTag]: 'Date' }, new Date(0)], /throws when compared/],
    [
      'objects 50,000 deep',
      () => [1, 2].map((end) => nest(50_000, (next) => ({ next }), end)),
      /\.next is 1, expected 2/,
    ],
    [
      'arrays 20,000 deep',
      () => [1, 2].map((end) => nest(20_000, (next) => [0, next], end)),
      /\[1\] is 1, expected 2/,
    ],
    [
      'sets 5,000 deep',
      () => [1, 2].map((end) => nest(5000, (next) => new Set([0, next]), end)),
      /is missing a member/,
    ],
    [
      '2^60 paths to one leaf',
      () => [1, 2].map((end) => nest(60, (next) => [next, next], end)),
      /The same two objects as at/,
    ],
    ['four billion holes', () => [Object.assign([], { length: 4e9 }), []], /4,000,000,000 items, expected 0/],
    ['endless iterables', () => [endless(1), endless(2)], /more than a million items/],
  ])('%s', ([, make, fact]) => {
    expect(explain(...make(), { maxLines: 1000, maxChars: 1e5 })).toMatch(fact);
  });

  test('a generator is neither used up nor called equal', () => {
    const numbers = function* () {
      yield 1;
    };
    const received = numbers();
    expect(compare(received, numbers())).toMatchObject({
      equal: false,
      total: 0,
      notes: [expect.stringContaining('use it up')],
    });
    expect([...received]).toEqual([1]);
  });
});

test('in a plain script the functions work, print nothing, and leave Vitest unloaded', async () => {
  const project = createProject({
    'script.js': `const before = Reflect.ownKeys(globalThis).length;
      const { explain, matchers } = await import('vitest-explain');
      const added = Reflect.ownKeys(globalThis).length - before;
      console.log(JSON.stringify([added, typeof matchers.toEqual, explain([1], ['1']).split('\\n')[0]]));`,
  });
  const { output } = await project.node(['script.js']);
  expect(JSON.parse(output)).toEqual([
    0,
    'function',
    '[0] is a number where a string is expected: 1, expected "1"',
  ]);
});

test('a computed ref is not run for the sake of its explanation', async () => {
  const { computed } = await import('vue');
  let runs = 0;
  const [stale, fresh] = [computed(() => ++runs), computed(() => 5)];
  expect(fresh.value).toBe(5);
  expect(explain(stale, fresh)).toMatch(/^\._value is undefined, expected 5/);
  expect(runs).toBe(0);
});

test('refs of two classes are not said to share a name', async () => {
  const { computed, ref, toRef } = await import('vue');
  expect(
    explain(
      computed(() => 1),
      ref(1),
    ),
  ).toMatch(/^The value is a computed ref where a ref is expected/);
  expect(explain(toRef({ n: 1 }, 'n'), ref(1), { matcher: 'toStrictEqual' })).not.toMatch(/same name/);
});
