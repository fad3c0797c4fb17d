import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import 'vitest-explain/setup';
import { rewriteOf } from '../support/reported.js';

const page = readFileSync(new URL('../../docs/matchers.md', import.meta.url), 'utf8');
const ownMatchers = ['toBeAtLeastAge', 'toHaveAge', 'toHaveNoUnusedVars', 'toHaveUnusedVars'];
const names = Object.getOwnPropertyNames(Object.getPrototypeOf(expect(0))).filter(
  (name) => /^to[A-Z]/.test(name) && !ownMatchers.includes(name),
);

test("the page lists each of the running Vitest's matchers", () => {
  expect(names.length).toBeGreaterThan(50);
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

const called = (result?) => {
  const mock = vi.fn(() => result);
  mock(1);
  return mock;
};

test('each matcher but the snapshots explains a failure, with and without not', async () => {
  const resolved = called(Promise.resolve(1));
  await resolved.mock.results[0].value;
  const [early, late] = [called(1), called(1)];
  const thrower = () => JSON.parse('{');
  const values = [1, 2, 0, NaN, null, undefined, 'a', [1], { a: 1 }, vi.fn(), early, late, resolved, thrower];
  const argumentLists = [
    [],
    [1],
    [2],
    [1, 1],
    [1, 2],
    ['a'],
    ['number'],
    [[1]],
    [{ a: 1 }],
    [Array],
    [Boolean],
    [early],
    [late],
  ];

  const explains = (name, negated) =>
    values.some((value) =>
      argumentLists.some((args) => {
        try {
          (negated ? expect(value).not : expect(value))[name](...args);
          return false;
        } catch (error) {
          return !(error instanceof TypeError) && rewriteOf(error)?.explanation.symptoms.length > 0;
        }
      }),
    );
  const unexplained = names
    .filter((name) => !name.includes('Snapshot'))
    .flatMap((name) =>
      [false, true].filter((negated) => !explains(name, negated)).map((negated) => [name, negated]),
    );
  expect(unexplained).toEqual([]);
});
