import { beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { runWith } from '../support/results.js';

const SETUP = 'vitest-explain/setup';

const project = createProject('projects/verdicts');
const named = (results, kind) => Object.entries(results).filter(([name]) => name.startsWith(kind));
const summaryOf = (results) =>
  Object.entries(results).map(([name, { state, errors }]) => [name, state, errors.length]);
const topFrame = ({ stacks }) => stacks.find(({ file }) => !file.includes('/vitest/'));

let stock;
beforeAll(async () => {
  stock = await runWith(project);
});

test('the fixture passes and fails as its names say', () => {
  const wrong = Object.entries(stock.results).filter(
    ([name, { state }]) => name.startsWith('passes') !== (state === 'passed'),
  );
  expect(wrong).toEqual([]);
  expect(named(stock.results, 'explained').length).toBeGreaterThan(10);
});

describe.for([
  { way: 'the plugin', config: { plugin: {} } },
  { way: 'the reporter', config: { reporters: ['vitest-explain/reporter'], pool: 'threads' } },
  { way: 'the setup file', config: { setupFiles: [SETUP] } },
  { way: 'expect.extend', config: { setupFiles: ['./extend.js'] } },
  {
    way: 'all of them at once, in vmThreads',
    config: {
      plugin: {},
      reporters: ['vitest-explain/reporter'],
      setupFiles: ['./extend.js', SETUP, './extend.js?again'],
      pool: 'vmThreads',
    },
  },
])('registered by $way', ({ config }) => {
  let run;
  beforeAll(async () => {
    run = await runWith(project, config);
  });

  test('every verdict and count of errors is that of stock Vitest', () => {
    expect(summaryOf(run.results)).toEqual(summaryOf(stock.results));
  });

  test('failed comparisons are explained once, with no diff of Vitest beside', () => {
    for (const [name, { errors }] of named(run.results, 'explained')) {
      for (const error of errors) {
        expect(error.message, name).toMatch(/^([\w ]+: )?((to|assert)[\w.]+: )?[^\n]+(\n\n {2}|$)/);
        expect((error.explanation ?? error.diffOptions.explanation).symptoms.length, name).toBeGreaterThan(0);
        expect(error.message.match(/^(?! )./gm), name).toHaveLength(1);
        expect(error.stack, name).toContain(error.message);
        expect(error, name).not.toHaveProperty('diff');
        expect([typeof error.actual, typeof error.expected], name).toEqual(['string', 'string']);
      }
    }
  });

  test('other failures are untouched', () => {
    const texts = (results) =>
      named(results, 'untouched').map(([name, { errors }]) => [
        name,
        errors.map(({ name, message, diff }) => ({ name, message, diff })),
      ]);
    expect(texts(run.results)).toEqual(texts(stock.results));
  });

  test('each stack starts where it does in stock Vitest', () => {
    for (const [name, { errors }] of Object.entries(stock.results)) {
      errors.map(topFrame).forEach((frame, index) => {
        // Stock Vitest 4 loses the line of a soft assertion on a promise.
        if (frame)
          expect(topFrame(run.results[name].errors[index]), name).toMatchObject({
            file: frame.file,
            line: frame.line,
          });
      });
    }
    expect(run.output).toMatch(/\d+\| {3}expect\(\{ total: '12' \}\)\.toEqual\(\{ total: 12 \}\);\n +\| +\^/);
  });

  test('custom messages lead, and what a custom tester accepts is not shown', () => {
    const message = (name) => run.results[`explained: ${name}`].errors[0].message;
    expect(message('custom message')).toMatch(/^the refund: toBe: the value is 1, expected 2$/);
    expect(message('poll')).toMatch(/^waiting: (toBe: the value|'a ') differs/);
    expect(message('beside a custom tester')).toMatch(
      /^toEqual: \[1\] is rejected by a custom equality tester\b/,
    );
    expect(message('while fs is mocked')).toContain('(the only call)');
  });
});

test('the JSON and JUnit reports hold the explanation, without colour', async () => {
  const coloured = createProject({
    'setup.js': "import { configure } from 'vitest-explain'; configure({ color: true });",
    'a.test.js':
      "import { expect, test } from 'vitest'; test('a', () => expect({ total: '12' }).toEqual({ total: 12 }));",
  });
  const reporters = [
    'vitest-explain/reporter',
    ['json', { outputFile: 'out.json' }],
    ['junit', { outputFile: 'out.xml' }],
  ];
  const run = await runWith(coloured, { setupFiles: ['./setup.js'], reporters }, [], {
    NO_COLOR: undefined,
    FORCE_COLOR: '1',
  });

  expect(run.output).toContain('\u001b[33mA string where a number is expected');
  for (const file of ['out.json', 'out.xml']) {
    expect(coloured.read(file)).toContain('A string where a number is expected; equal once converted.');
    expect(coloured.read(file)).not.toMatch(/\[\d+m/);
  }
});

test('editors get whole values when those are small and tell the truth, and bounded text otherwise', async () => {
  const { results } = await runWith(
    createProject({
      'a.test.js': `import { expect, test } from 'vitest';
        const rows = (last) => Array.from({ length: 20000 }, (_, id) => ({ id: id === 19999 ? last : id }));
        test('small', () => expect({ a: 1, b: 2 }).toEqual({ a: 1, b: 3 }));
        test('partial', () => expect({ a: 1, ignored: 2 }).toMatchObject({ a: 3 }));
        test('large', () => expect(rows(-1)).toEqual(rows(-2)));`,
    }),
    { setupFiles: [SETUP] },
  );
  expect(results.small.errors[0]).toMatchObject({
    actual: '{\n  "a": 1,\n  "b": 2,\n}',
    expected: '{\n  "a": 1,\n  "b": 3,\n}',
  });
  expect(results.partial.errors[0]).toMatchObject({ actual: '.a: 1', expected: '.a: 3' });
  expect(results.large.errors[0]).toMatchObject({ actual: '[19999].id: -1', expected: '[19999].id: -2' });
});

test('a failing mock matcher builds a diff of each call only while the calls are few', async () => {
  const { results } = await runWith(
    createProject({
      'a.test.js': `import { expect, test, vi } from 'vitest';
        test('a', () => {
          const toJSON = vi.fn();
          const mock = vi.fn();
          mock({ id: 1, toJSON });
          expect(() => expect(mock).toHaveBeenCalledWith({ id: 2, toJSON })).toThrow('1st vi.fn() call');
          toJSON.mockClear();
          for (let id = 3; id < 2000; id++) mock({ id, toJSON });
          expect(() => expect(mock).toHaveBeenCalledWith({ id: 2, toJSON })).toThrow(/Received:\\s+Number of calls: 1998/);
          expect(toJSON.mock.calls.length).toBeLessThan(5);
        });`,
    }),
    { setupFiles: [SETUP] },
  );
  expect(results.a).toEqual({ state: 'passed', errors: [] });
});

test.for([SETUP, './extend.js'])(
  'a failure that is caught or mended, through %s, loads no diff or parser code',
  async (setupFile) => {
    const { results } = await runWith(
      createProject({
        'extend.js': project.read('extend.js'),
        'a.test.js': `import { createRequire } from 'node:module';
        import { expect, test, vi } from 'vitest';
        const loaded = () => Object.keys(createRequire(import.meta.url).cache).filter((file) => /parts|oxc-parser|esquery/.test(file));
        test('green', async () => {
          let count = 0;
          await expect.poll(() => ++count, { interval: 1 }).toBe(3);
          await vi.waitFor(() => expect([++count]).toEqual([6]), { interval: 1 });
          expect(() => expect({ a: 1 }).toEqual({ a: 2 })).toThrow();
          try { expect(1).toBe(2); } catch (error) { JSON.stringify(error); }
          expect(loaded()).toEqual([]);
        });
        test('red', () => expect(1).toBe(2));
        test('the check can see a load', () => expect(loaded().join()).toMatch(/engine/));`,
      }),
      { setupFiles: [setupFile] },
    );
    expect(Object.values(results).map(({ state }) => state)).toEqual(['passed', 'failed', 'passed']);
  },
);

test('if explaining fails, the failure is that of stock Vitest', async () => {
  const broken = createProject({
    'a.test.js': `import { expect, test, vi } from 'vitest';
      test('a', () => {
        const mock = vi.fn();
        mock(1);
        expect.anything = undefined;
        expect(mock).toHaveBeenCalledWith(2);
      });`,
  });
  const { results } = await runWith(broken, { setupFiles: [SETUP] });
  expect(results.a.errors[0].message).toBe((await runWith(broken)).results.a.errors[0].message);
  expect(results.a.errors[0].message).toContain('1st vi.fn() call');
});

describe('showLocals', () => {
  const files = {
    'a.test.js': `import { expect, test } from 'vitest';
      test('a', () => {
        const token = 'secret';
        const account = { get balance() { throw new Error('a getter ran'); }, rows: Array(5000).fill(1) };
        for (const attempt of [7]) expect(attempt).toBe(token.length + Object.keys(account).length);
      });`,
  };

  test.for(['forks', 'threads'])('ends the explanation with the locals, in %s', async (pool) => {
    const { results } = await runWith(createProject(files), {
      pool,
      reporters: [['vitest-explain/reporter', { showLocals: true }]],
    });
    expect(results.a.errors[0].message).toMatch(
      /\n\n {2}Locals\n {4}attempt = 7\n {4}token {3}= "secret"\n {4}account = \{ balance: \[Getter\], rows: \[1, .{0,60}more\] \}$/,
    );
  });

  test('is off by default', async () => {
    const { results } = await runWith(createProject(files), { setupFiles: [SETUP] });
    expect(results.a.errors[0].message).toBe('toBe: the value is 7, expected 8');
  });
});
