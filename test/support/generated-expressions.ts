import fc from 'fast-check';
import { expect } from 'vitest';
import type { createProject } from './project.js';
import { runWith } from './results.js';

/** Objects that log each read, call and conversion, with the `this` that it had. */
const WORLD = `export const log = [];
export function thing(name) {
  const self = {
    id: name,
    get inner() { log.push('read ' + name); return thing(name + '.inner'); },
    method(...given) { log.push('call ' + name + ' on ' + this?.id + ' with ' + given.map(describe)); return thing(name + '()'); },
    valueOf() { log.push('convert ' + name); return name.length; },
    list: [1, 2], nothing: undefined, count: 0,
  };
  return self;
}
export const describe = (value) => typeof value === 'function' ? 'function ' + value.name
  : Object(value) === value ? 'object ' + (Object.getOwnPropertyDescriptor(value, 'id')?.value ?? Object.keys(value)) : String(value);
export const imported = thing('imported');
export function make(...given) { log.push('make on ' + this?.id + ' with ' + given.map(describe)); return thing('made'); }
export default thing('default');`;

// oxfmt-ignore
const LEAVES = [
  'local', 'local', 'imported', 'byDefault', 'world.imported', 'make()', 'key', 'counter++', 'late',
  'undeclared', 'undefined', 'null', '0', "'text'", 'typeof undeclared', "eval('local')", 'this',
  'arguments[0]', 'import.meta.env.MODE', '(() => 1)', '(function () {})', '(class {})',
  'process.env.NODE_ENV', 'Kind.Second', 'delete local.count', '(yield 1)',
];
/** Each # takes another expression. */
// oxfmt-ignore
const FORMS = [
  '#.inner', '#.inner', '#.list', '#.nothing', '#.missing', '#.id', '#?.inner', '#?.inner.inner',
  '#?.nothing.id', '#[key]', '#[0]', '#.method(#)', '#.method(#, #)', '#.missing(#)', '#.inner.missing()',
  '#?.method(#)', '#.missing?.(#)', '#?.inner.missing()', '#[#]', '#[#]()', "#['method']()", '#.list[0]()',
  '#[key].missing()', '(#.method)(#)', '(0, #.method)(#)', '(#?.method)()', '#()', 'make(#)', 'make(...#)',
  'make(#).missing()', 'new Set(#)', '(new (#).inner())', 'new Map().missing(#)', '(#).method`a${#}`',
  '`a${#}`', '(await #)', '(await #).missing()', '(# + #)', '(# === #)', '(# && #)', '(# || #)',
  '(# ?? #)', '(# in #)', '(# instanceof #)', '(!#)', '(-#)', '(typeof #)', '(void #)', '(# ? # : #)',
  '(#, #)', '[#, ...#]', '({ local, other: #, ...# })', '({ key }).key', '(counter = #)', '#!',
  '(# as any)', '(#.method as any)(#)', '(# satisfies unknown)', '(#\n  .inner)', '(#) /* note */',
];

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof({ maxDepth: 4, depthSize: 'large' }, fc.constantFrom(...LEAVES), {
    weight: 5,
    arbitrary: fc
      .tuple(fc.constantFrom(...FORMS), tie('expression'), tie('expression'), tie('expression'))
      .map(([form, ...parts]) =>
        form.replace(/#/g, () => parts.shift().replace(/^(?:\d|typeof|delete|counter\+|new ).*/s, '($&)')),
      ),
  }),
}));

const STATEMENTS = [
  'expect(#).toBe(never);',
  'expect(#).toBe(never)',
  'if (key) expect(#).not.toBe(never); else throw 1;',
  'return expect(#).toBe(never);',
  'const made = #; expect(made).toBe(never);',
  'expect.soft(#).not.toBe(never);',
  'assert.notStrictEqual(#, never);',
];

function testFile(statements: string[]): string {
  return `import assert from 'node:assert';
    import { writeFileSync } from 'node:fs';
    import { expect, test } from 'vitest';
    import byDefault, { describe, imported, log, make, thing } from './world.js';
    import * as world from './world.js';
    enum Kind { First, Second }
    const never = Symbol('never');
    const cases = [${statements
      .map(
        (statement) =>
          `async function* () { const local = thing('local'), key = 'inner'; let counter = 0;\n${statement}\nconst late = 1; }`,
      )
      .join(',\n')}];
    test('all', async () => {
      const outcomes = [], places = [];
      for (const run of cases) {
        log.length = 0;
        let outcome = 'passed', where;
        try {
          for await (const step of run.call(thing('this'), thing('argument'))) log.push('yield ' + step);
        } catch (error) {
          const place = /generated.test.ts:\\d+:\\d+/.exec(error.stack);
          outcome = error.name === 'AssertionError' ? describe(error.actual) : error.name + ': ' + error.message;
          where = place?.[0];
          if (error.name === 'AssertionError') outcome += ' at ' + where;
        }
        outcomes.push({ outcome, log: [...log] });
        places.push(where);
      }
      writeFileSync('outcomes.json', JSON.stringify({ outcomes, places, transformed: cases.filter((run) => String(run).includes('_operands')).length }));
    });`;
}

/** Runs generated assertions in a real Vitest, with the transform and without: the same values, effects, errors and positions. */
export async function expectTransformChangesNothing(project: ReturnType<typeof createProject>) {
  const statements = fc.sample(
    fc
      .tuple(fc.constantFrom(...STATEMENTS), expression)
      .map(([statement, inner]) => statement.replace('#', () => inner)),
    { seed: Number(process.env.PROPERTY_SEED ?? 20_240), numRuns: Number(process.env.PROPERTY_RUNS ?? 1000) },
  );
  project.write({ 'world.js': WORLD, 'generated.test.ts': testFile(statements) });
  const runs = [];
  for (const operands of [false, true]) {
    const { results, output } = await runWith(project, { plugin: { operands }, testTimeout: 100_000 }, [
      'generated',
    ]);
    expect(results.all?.state, output).toBe('passed');
    runs.push(JSON.parse(project.read('outcomes.json')));
  }
  const [plain, noted] = runs;
  expect([plain.transformed, noted.transformed]).toEqual([0, statements.length]);
  const differing = statements
    .map((statement, index) => ({ statement, plain: plain.outcomes[index], noted: noted.outcomes[index] }))
    .filter((each) => JSON.stringify(each.plain) !== JSON.stringify(each.noted))
    .toSorted((a, b) => a.statement.length - b.statement.length);
  expect(differing.slice(0, 8)).toEqual([]);
  // Vite's maps have no entry for a bracket, so with or without us a crash there is put on a token nearby.
  const moved = plain.places.filter((place, index) => place !== noted.places[index]);
  expect(moved.length).toBeLessThan(statements.length / 100);
  expect(
    plain.outcomes.filter(({ outcome }) => outcome.includes('is not a function')).length,
  ).toBeGreaterThan(20);
}
