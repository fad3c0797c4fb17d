import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, fixture } from '../support/project.js';
import { configWith } from '../support/results.js';

const FILES = ['apart', 'evidence', 'joined', 'locations'].map((name) => `${name}.test.js`);

/** A run of these files of the project, with its JSON report. */
async function runOf(project, args: string[]) {
  const run = await project.vitest(args);
  const report = JSON.parse(project.read('report.json'));
  const failureOf = (name: string) => report.failures.find((failure) => failure.test === name);
  return { ...run, report, failureOf, titleOf: (name: string) => report.groups[failureOf(name).group].title };
}

/** The names of the tests in each group that has a failure of this file. */
const groupsIn = ({ groups, failures }, file: string): string[][] =>
  groups
    .map((group) => group.failures.map((index) => failures[index]).filter((failure) => failure.file === file))
    .filter((members) => members.length > 0)
    .map((members) => members.map((failure) => failure.test));

describe.for([
  { setup: 'the plugin', config: { plugin: { outputFile: 'report.json' }, reporters: ['default', 'blob'] } },
  {
    setup: 'the reporter',
    config: { reporters: [['vitest-explain/reporter', { outputFile: 'report.json' }]] },
  },
])('with $setup', ({ config }) => {
  let project, run;
  beforeAll(async () => {
    project = createProject('projects/bugs');
    project.write({ 'vitest.config.js': configWith({ ...config, isolate: false, fileParallelism: false }) });
    run = await runOf(project, []);
  });

  test('joins what differs only in its values', () => {
    const groups = groupsIn(run.report, 'joined.test.js');
    const bugs = groups.map((names) => [...new Set(names.map((name) => name.split(' ')[0]))].join('+'));
    expect(bugs.toSorted().join(' ')).toBe(
      'colon count field key listeners place query root slash snapshot stock',
    );
    expect(
      ['count 1', 'listeners 1', 'stock 1', 'query 1', 'slash 1', 'key 1', 'root 1'].map(run.titleOf),
    ).toEqual([
      'save was called a wrong number of times',
      'several mocks were called too seldom, in joined.test.js',
      'RangeError: Only … of "…" are left, not …',
      'TestingLibraryElementError: Unable to find an element with the text: …',
      'a value lacks "/"',
      '.column differs, in several places',
      'draft fails in several ways',
    ]);
  });

  test('joins nothing on a generic cause, or on a helper that only throws', () => {
    expect(groupsIn(run.report, 'apart.test.js').map((names) => names.length)).toEqual([
      2,
      ...Array(15).fill(1),
    ]);
    expect(run.failureOf('city').group).not.toBe(run.failureOf('lines').group);
  });

  test('splits an expression whose values show two bugs, in one file or in two', () => {
    expect(['code 0', 'code 10', 'redirect 1'].map(run.titleOf)).toEqual([
      'response.code is 404, expected 200',
      'response.code is 200, expected 401',
      'response.code is 301, expected 302',
    ]);
  });

  test("names the line that threw a group's errors", () => {
    expect(['place 1', 'card', 'cause 1'].map(run.titleOf)).toEqual([
      'errors with various messages, from lib.js:16',
      'Error: there is no card, from lib.js:20',
      'Error: upload … failed',
    ]);
  });

  test("locates a failure in its test's body", () => {
    const lines = readFileSync(fixture('projects/bugs/locations.test.js'), 'utf8').split('\n');
    for (const name of ['callback', 'method', 'helper above', 'helper below'])
      expect(lines[run.failureOf(name).location.line - 1]).toContain(`// ${name}`);
  });

  test('a folded failure keeps its values, and the message that was given to expect', () => {
    expect(run.stderr).not.toMatch(/FAIL .* route [34]/);
    expect(run.stderr).toMatch(/route 3 {2}→ 200, expected 401\n/);
    expect(run.stderr).toMatch(/route 4 {2}→ 404, expected 201\n +after logging in\n/);
    expect(run.stdout).toMatch(/route 3 {2}→ 200, expected 401\n/);
  });

  test('a long message or a cause is printed, unless that very one has been', () => {
    for (const n of [1, 2, 3, 4]) {
      expect(run.stderr.split(`page ${n}, row 19`)).toHaveLength(2);
      expect(run.stderr).toContain(`disk ${n} is full`);
    }
    expect(run.stderr).toMatch(/page 4 {2}→ .*text: Next\n +The message is that of "page 1", above\./);
  });

  test.runIf(config.plugin)('a folded failure keeps its expression and its operands', () => {
    expect(run.stderr).toContain(`slug 4  → slug('g h') is "g h", expected "gh4"`);
    expect(run.stderr).toMatch(
      /route 3 {2}→ .*\n +reply += request\(path\)\n += \{ path: "\/admin", status: 200 \}/,
    );
  });

  test('the report has the expression and the operands', () => {
    const { expression, operands } = run.failureOf('route 3');
    expect(expression).toBe(config.plugin ? 'reply.status' : null);
    const noted = [
      { expression: 'reply', value: 'request(path)' },
      { expression: 'reply', value: '{ path: "/admin", status: 200 }' },
      { expression: 'path', value: '"/admin"' },
    ];
    expect(operands).toEqual(config.plugin ? noted : []);
  });

  test.runIf(config.plugin)('blob reports merge into the same groups without the sources', async () => {
    for (const file of [...FILES, 'lib.js', 'report.json']) rmSync(join(project.root, file));
    const merged = await runOf(project, ['--merge-reports', '--reporter=default']);
    expect(merged.report.groups).toEqual(run.report.groups);
  });
});

test('an error that only had operands added goes by its own message, and does not count as untouched', async () => {
  const project = createProject({
    'vitest.config.js': configWith({ plugin: { outputFile: 'report.json' } }),
    'a.test.js': `import { expect, test } from 'vitest';
      expect.extend({ toBeShipped: () => ({ pass: false, message: () => 'the parcel is still here' }) });
      test.for([1, 2, 3, 4])('parcel %d', (id) => {
        const order = { id, parcel: {} };
        expect(order.parcel).toBeShipped();
      });`,
  });
  const { report, stdout, stderr } = await runOf(project, []);
  expect(report.groups).toMatchObject([
    { title: 'Error: the parcel is still here', explained: false, tests: 4 },
  ]);
  expect(report.failures[3]).toMatchObject({ matcher: null, expression: 'order.parcel' });
  expect(stdout).toMatch(/4 tests in 1 file failed, in 1 group$/m);
  expect(stderr).toMatch(/parcel 4 {2}→ order\.parcel: the parcel is still here\n +order = \{ id: 4, /);
});

test('a group is titled by its expression, also where that is no name', async () => {
  const project = createProject({
    'vitest.config.js': configWith({ plugin: { outputFile: 'report.json' } }),
    'a.test.js': `import { expect, test } from 'vitest';
      const limit = 9;
      test.for([1, 2])('%d', (used) => expect(used > limit).toBe(true));`,
  });
  const { report } = await runOf(project, []);
  expect(report.groups.map(({ title }) => title)).toEqual([
    'used > limit is false, expected true, at a.test.js:3',
  ]);
});

describe('wording', () => {
  let run;
  beforeAll(async () => {
    const project = createProject('projects/wording');
    project.write({ 'vitest.config.js': configWith({ plugin: { outputFile: 'report.json' } }) });
    run = await runOf(project, []);
  });

  test('a difference inside a JSON text is told at its own place', () => {
    expect(run.stdout).toContain('store: .count in argument 2 parsed as JSON is missing, expected 0');
    expect(run.failureOf('json').differences[0]).toMatchObject({
      path: '.mock.calls[0][1]',
      place: '.count in argument 2 parsed as JSON',
    });
  });

  test('a title about an argument does not pass it off as the mock', () => {
    expect(['argument', 'arguments 1'].map(run.titleOf)).toEqual([
      'argument 1 of resize is 0, expected 1',
      'move was called with other arguments',
    ]);
  });

  test('says what was expected of a mock that was never called', () => {
    expect(run.stdout).toContain('was never called, expected a call with ({ id: 1 }, 2)');
    expect(run.stdout).toContain('was never called, expected the result [3]');
  });

  test('joins one field of two variables by what it holds, unless that is commonplace', () => {
    expect(run.titleOf('reply')).toBe('status differs');
    expect(run.failureOf('reply').group).toBe(run.failureOf('answer').group);
    expect(run.failureOf('cart').group).not.toBe(run.failureOf('bill').group);
  });

  test('names the one cause of failures at various places', () => {
    expect(run.titleOf('newline 0')).toBe('a value in parsed has an unexpected final newline');
  });

  test('does not give the values of one item as those of all', () => {
    expect(run.titleOf('one place')).toBe('.ranks[*] differs');
  });

  test('says why the groups add up to more tests than failed', () => {
    expect(run.stdout).toMatch(/failed, in \d+ groups \(a test with several errors can be in several\)/);
  });
});

test('merges blob reports whose records are those of version 0.1.0', async () => {
  const project = createProject({
    'a.test.js': `import { chai, test } from 'vitest';
      test.for([1, 2, 3, 4])('total %d', (n) => {
        const difference = { path: '.total', pattern: '.total', kind: 'changed', count: 1, received: String(n), expected: '0', causes: [] };
        const text = 'toEqual: .total is ' + n + ', expected 0';
        const explanation = { matcher: 'toEqual', differences: [difference], symptoms: [{ place: '.total' }], total: 1, omitted: 0, text, spans: [] };
        throw new chai.AssertionError(text, { explanation });
      });`,
  });
  await project.vitest(['--reporter=blob']);
  const merge = ['--merge-reports', '--reporter=vitest-explain/reporter', '--outputFile=report.json'];
  const { report, stderr } = await runOf(project, merge);
  expect(report.groups).toMatchObject([{ title: '.total differs', explained: true, tests: 4 }]);
  expect(report.failures[0]).toMatchObject({ matcher: 'toEqual', expression: null, operands: [] });
  expect(stderr).toContain('total 4  → .total is 4, expected 0');
});
