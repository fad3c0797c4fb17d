import { inspect } from 'node:util';
import fc from 'fast-check';
import { chai, describe, expect, test, vi } from 'vitest';
import { rewriteOf } from '../support/reported.js';
import { valuePairs } from './values.js';

// The oracle: Vitest's own matchers, taken before the package wraps them.
const stock = Object.getOwnPropertyDescriptors(chai.Assertion.prototype);
await import('vitest-explain/setup');
const { compare, explain } = await import('vitest-explain');

fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 20_240),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
});

const called = (value) => {
  const mock = vi.fn(() => value);
  mock('first', value);
  return mock;
};

/** For each matcher, the received value and the arguments that make it compare `a` with `b`. */
const USES = {
  toBe: (a, b) => [a, b],
  toEqual: (a, b) => [a, b],
  toStrictEqual: (a, b) => [a, b],
  toMatchObject: (a, b) => [{ value: a, spare: 1 }, { value: b }],
  toHaveProperty: (a, b) => [{ list: [a] }, 'list[0]', b],
  toContain: (a, b) => [[Symbol('other'), a], b],
  toContainEqual: (a, b) => [[a], b],
  toThrow: (a, b) => [
    () => {
      throw Object.assign(new Error('failed'), { detail: a });
    },
    Object.assign(new Error('failed'), { detail: b }),
  ],
  toHaveBeenCalledWith: (a, b) => [called(a), 'first', b],
  toHaveBeenLastCalledWith: (a, b) => [called(a), 'first', b],
  toHaveBeenNthCalledWith: (a, b) => [called(a), 1, 'first', b],
  toHaveBeenCalledExactlyOnceWith: (a, b) => [called(a), 'first', b],
  toHaveReturnedWith: (a, b) => [called(a), b],
  toHaveLastReturnedWith: (a, b) => [called(a), b],
  equal: (a, b) => [a, b],
  eql: (a, b) => [a, b],
};

function errorOf(method, [received, ...args], negate = false) {
  try {
    method.apply(negate ? chai.expect(received).not : chai.expect(received), args);
    return undefined;
  } catch (error) {
    return error;
  }
}

const passesInStock = (matcher, received, expected) => !errorOf(stock[matcher].value, [received, expected]);
const dump = (value) =>
  inspect(value, { depth: null, showHidden: false, maxStringLength: null }).replace(/\n +at .*/g, '');

describe.for(Object.keys(USES))('%s', (matcher) => {
  test('gives the verdict and the error of stock Vitest, and explains each failure', () => {
    fc.assert(
      fc.property(valuePairs({ matchers: matcher !== 'eql' }), fc.boolean(), (pair, negate) => {
        const use = () => USES[matcher](pair.received(), pair.expected());
        const theirs = errorOf(stock[matcher].value, use(), negate);
        const ours = errorOf(chai.Assertion.prototype[matcher], use(), negate);
        expect(ours === undefined).toBe(theirs === undefined);
        expect([ours?.name, ours?.message, ours?.showDiff]).toEqual([
          theirs?.name,
          theirs?.message,
          theirs?.showDiff,
        ]);
        // Chai throws a TypeError on a member of a set that it cannot sort as text.
        if (ours && !negate && !(matcher === 'eql' && ours.name === 'TypeError'))
          expect(rewriteOf(ours)?.explanation.total).toBeGreaterThan(0);
      }),
    );
  });
});

describe.for(['toBe', 'toEqual', 'toStrictEqual', 'toMatchObject'] as const)(
  'compare under %s',
  (matcher) => {
    const check = (law, matchers = true) =>
      fc.assert(
        fc.property(valuePairs({ matchers }), (pair) => {
          const [received, expected] = [pair.received(), pair.expected()];
          law(
            compare(received, expected, { matcher, maxLines: 1000, maxChars: 100_000 }),
            received,
            expected,
          );
        }),
      );

    test('finds a difference exactly when the matcher fails', () => {
      check(({ equal, differences }, received, expected) => {
        const passes = passesInStock(matcher, received, expected);
        expect({ equal, none: differences.length === 0 }).toEqual({ equal: passes, none: passes });
      });
    });

    test('names a looser matcher only if that one passes', () => {
      check(({ notes }, received, expected) => {
        const named = notes
          .filter((note) => note.endsWith('would pass.'))
          .flatMap((note) => note.match(/to[A-Z]\w+/g));
        expect(named.filter((looser) => !passesInStock(looser, received, expected))).toEqual([]);
      });
    });

    test('gives paths that lead to the values shown', () => {
      const follow = (value, path) => new Function('value', `return value${path}`)(value);
      check(({ differences }, received, expected) => {
        for (const { path, expectedPath = path, pattern, kind, ...shown } of differences) {
          if (
            kind === 'renamed' ||
            kind === 'order' ||
            /member|item|entry/.test(pattern + shown.causes[0]?.summary)
          )
            continue;
          for (const [printed, root, route] of [
            [shown.received, received, path],
            [shown.expected, expected, expectedPath],
          ]) {
            if (printed === undefined) continue;
            const value = follow(root, route);
            if (typeof value === 'string')
              expect(value).toContain(follow(0, `, ${printed.replace(/^…|…$/g, '')}`));
            else if (Object(value) !== value)
              expect(printed.replace('<empty slot>', 'undefined')).toBe(inspect(value));
            else if (/Uint8Array|ArrayBuffer/.test(value[Symbol.toStringTag]))
              expect(printed).toContain(`01 0${new Uint8Array(value)[1]}`);
            else expect(printed).toMatch(Array.isArray(value) ? /^\[/ : /^[^"\d]/);
          }
        }
      }, false);
    });

    test('never prints the two sides of a difference alike', () => {
      check(({ differences }) => {
        const alike = differences.filter(
          ({ received, expected }) =>
            received !== undefined && received.normalize() === expected?.normalize(),
        );
        expect(alike).toEqual([]);
      });
    });

    test('survives JSON, and counts what it leaves out', () => {
      check((comparison) => {
        expect(JSON.parse(JSON.stringify(comparison))).toStrictEqual(comparison);
        expect(comparison.differences.reduce((sum, { count }) => sum + count, comparison.omitted)).toBe(
          comparison.total,
        );
      });
    });
  },
);

test('the budget holds', () => {
  const budgets = fc.record({
    maxLines: fc.integer({ min: 1, max: 45 }),
    maxChars: fc.integer({ min: 1, max: 1500 }),
  });
  fc.assert(
    fc.property(fc.array(valuePairs({ matchers: true }), { maxLength: 8 }), budgets, (pairs, budget) => {
      const text = explain(
        pairs.map((pair) => pair.received()),
        pairs.map((pair) => pair.expected()),
        budget,
      );
      expect(text.split('\n').length).toBeLessThanOrEqual(budget.maxLines);
      expect(text.length).toBeLessThanOrEqual(budget.maxChars);
    }),
  );
});

test('the inputs are not changed', () => {
  fc.assert(
    fc.property(valuePairs({ matchers: true }), (pair) => {
      const values = [pair.received(), pair.expected()];
      const before = dump(values);
      explain(values[0], values[1], { matcher: 'toStrictEqual', fullDiff: true });
      expect(dump(values)).toBe(before);
    }),
  );
});

test('any two values are explained, in text that holds no control character', () => {
  const anything = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    stringUnit: 'binary',
  });
  fc.assert(
    fc.property(anything, anything, (received, expected) => {
      expect(explain(received, expected)).not.toMatch(
        /could not be compared|throws when compared|(?!\n)[\p{Cc}\p{Cf}\p{Cs}]/u,
      );
    }),
  );
});

test('the edits to a list of distinct rows are found, and no others', () => {
  const edit = fc.record({ at: fc.nat(9), action: fc.constantFrom('insert', 'remove', 'change') });
  fc.assert(
    fc.property(fc.uniqueArray(edit, { selector: ({ at }) => at, maxLength: 5 }), (edits) => {
      const expected = Array.from({ length: 40 }, (_, id) => ({ id, name: `row ${id}` }));
      const received = expected.flatMap((row) => {
        const action = edits.find(({ at }) => at * 4 === row.id)?.action;
        if (action === 'insert') return [{ id: 100 + row.id, name: `stray ${row.id}` }, row];
        return action === 'remove' ? [] : [action ? { ...row, name: 'changed' } : row];
      });
      const kinds = compare(received, expected).differences.flatMap(({ kind, count }) =>
        Array(count).fill(kind),
      );
      const wanted = edits.map(
        ({ action }) => ({ insert: 'extra', remove: 'missing', change: 'changed' })[action],
      );
      expect(kinds.toSorted()).toEqual(wanted.toSorted());
    }),
  );
});
