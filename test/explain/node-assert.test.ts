import assert from 'node:assert';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import 'vitest-explain/setup';
import { rewriteOf } from '../support/reported.js';
import { valuePairs } from './values.js';

fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 20_240),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
});

function errorOf(method, actual, expected) {
  try {
    assert[method](actual, expected);
    return undefined;
  } catch (error) {
    return error;
  }
}

const follow = (value, path) => new Function('value', `return value${path}`)(value);

/** Values that `==` takes for each other. */
const looseValues = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, -0, '0', '', false, 1, '1', true, 1n, null, undefined, NaN, 2),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('value')),
    fc.array(tie('value'), { maxLength: 2 }).map((items) => new Set(items)),
  ),
})).value;
const pairs = fc.oneof(
  valuePairs({ matchers: false }).map((pair) => [pair.received(), pair.expected()]),
  fc.tuple(looseValues, looseValues),
);

// Node 20 has no partial comparison.
const METHODS = ['equal', 'strictEqual', 'deepEqual', 'deepStrictEqual', 'partialDeepStrictEqual'].filter(
  (method) => method in assert,
);

describe.for(METHODS)('assert.%s', (method) => {
  test('every failure is explained, and Node refuses each pair that is shown', () => {
    let failures = 0;
    fc.assert(
      fc.property(pairs, ([actual, expected]) => {
        const error = errorOf(method, actual, expected);
        if (error?.code !== 'ERR_ASSERTION') return;
        failures++;
        // Read directly, since Vitest's own diff crashes on some of these values.
        const { differences, symptoms } = error.__vitest_explain__.explanation;
        expect(symptoms.length).toBeGreaterThan(0);
        for (const { kind, path, expectedPath = path } of differences) {
          // No path can name a symbol or an object that is a key. A partial list has no expected index.
          if (kind !== 'changed' || /Symbol\(|\.get\(/.test(path + expectedPath)) continue;
          if (method.startsWith('partial') && /\[\d/.test(path)) continue;
          const [got, wanted] = [follow(actual, path), follow(expected, expectedPath)];
          // Inside two separate objects, `equal` shows whatever differs.
          const judge = method === 'equal' && path ? 'strictEqual' : method;
          // A hole reads as undefined.
          if (got !== undefined || wanted !== undefined)
            expect(errorOf(judge, got, wanted), path).toBeDefined();
        }
      }),
    );
    expect(failures).toBeGreaterThan(50);
  });
});

test('assert.match gives only reasons that hold, and stops where the pattern does', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'A', 'b', '1', ' ', '\u00a0'), maxLength: 8 });
  const terms = fc.array(fc.constantFrom('a', 'b+', '\\d', ' ', '(a|b)', '[^a]', '.*', 'a?'), {
    minLength: 1,
    maxLength: 5,
  });
  let stops = 0;
  fc.assert(
    fc.property(texts, terms, (text, parts) => {
      const source = `^${parts.join('')}$`;
      const error = errorOf('match', text, new RegExp(source));
      if (!error) return;
      const { message } = rewriteOf(error);
      if (message.includes('i flag')) expect(text).toMatch(new RegExp(source, 'i'));
      if (message.includes('plain space')) expect(text.replaceAll('\u00a0', ' ')).toMatch(new RegExp(source));
      const [, rest] = /then needs (?:the end|\/(.*)\/)/.exec(message) ?? [];
      if (rest === undefined) return;
      stops++;
      expect(source.endsWith(rest)).toBe(true);
      expect(text).toMatch(new RegExp(source.slice(0, -rest.length)));
    }),
  );
  expect(stops).toBeGreaterThan(10);
});
