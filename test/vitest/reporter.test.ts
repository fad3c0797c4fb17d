import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { childEnv, createProject, fixture } from '../support/project.js';
import { configWith, runWith } from '../support/results.js';

const REPORTER = 'vitest-explain/reporter';
const FLAG = `--reporter=${REPORTER}`;
const TOTAL = '11 tests in 2 files: .total is a string where a number is expected';
const IN_FULL = /A string where a number is expected; equal once converted/g;

const shop = () => createProject('projects/shop');
const withTests = (source: string) =>
  createProject({ 'a.test.js': `import { describe, expect, test, vi } from 'vitest';\n${source}` });
const digestOf = ({ stdout }) => / Failures by cause[^]*?(?=\n Test Files)/.exec(stdout)?.[0];
const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;
const golden = fixture('golden/digest.txt');

describe('alone', () => {
  test('needs no config, and keeps all that the default reporter prints', async () => {
    const run = await shop().vitest([FLAG]);
    expect(run.status).toBe(1);
    await expect(digestOf(run)).toMatchFileSnapshot(golden);
    for (const kept of [
      / RUN {2}v\d/g,
      /a line from a test/g,
      /❯ b\.test\.js \(8 tests \| 8 failed\)/g,
      /Tests {2}17 failed \| 1 passed \(18\)/g,
    ]) {
      expect(count(run.stdout, kept), String(kept)).toBe(1);
    }
    expect(run.stderr).toMatch(
      /TypeError: Cannot read properties of undefined \(reading 'city'\)\n\n {2}parcel\.address is undefined\.\n ❯ ship shop\.js:5/,
    );
    expect(run.stderr).toMatch(/5\| {3}expect\(invoice\(amount\)\)/);
  });

  test('prints three of a group in full and lists the rest, or all with showAll', async () => {
    const folded = await shop().vitest([FLAG]);
    // The fourth has a difference that the first three lack.
    expect(count(folded.stderr, IN_FULL)).toBe(4);
    expect(folded.stderr).toContain('  .id\n');
    expect(folded.stderr).toMatch(
      /7 more failures of the same kind: \.total is a string[^]*b\.test\.js:5:\d+ {2}b: invoice 5 {2}→ \.total is "5", expected 5\n +in +\{ id: 5, total: "5" \}\n.*showAll/,
    );

    const all = await runWith(shop(), { reporters: [[REPORTER, { showAll: true }]] });
    expect(count(all.stderr, / FAIL /g)).toBe(17);
    expect(all.stderr).not.toContain('of the same kind');
  });

  test('prints no digest when no group has more than one failure', async () => {
    const run = await withTests(`
      test('a', () => expect('A').toBe('a'));
      test('b', () => expect(1).toBe(2));`).vitest([FLAG]);
    expect(run.output).toContain('differs only in letter case');
    expect(run.output).not.toContain('Failures by cause');
  });

  test('shows every error that it does not explain, in full or on its line', async () => {
    const run = await withTests(`
      const fail = (text) => { throw new Error(text); };
      test.for([1, 2, 3, 4, 5])('own %d', (n) => fail('reason ' + n));
      test.for([1, 2, 3, 4, 5])('same %d', () => fail('one reason'));
      `).vitest([FLAG]);
    expect(run.stderr.match(/(?<=^Error: |→ )reason \d$/gm)).toEqual(
      [1, 2, 3, 4, 5].map((n) => `reason ${n}`),
    );
    expect(run.stderr).toContain('2 more failures of the same kind: Error: one reason');
    expect(digestOf(run)).toContain('10 errors are not explained');
  });

  test('keeps one bug in one group, and others apart', async () => {
    const run = await withTests(String.raw`
      const limit = (n) => 'Use at most ' + n + ' characters';
      test('wording 1', () => expect(limit(4)).toBe('Use at most 4 character(s)'));
      test('wording 2', () => expect([limit(9)]).toEqual(['Use at most 9 character(s)']));
      test('space 1', () => expect('1\u00a0kg').toBe('1 kg'));
      test('space 2', () => expect(['2\u00a0kg']).toEqual(['2 kg']));
      const fail = () => { throw new Error('the connection was closed'); };
      test('thrown 1', () => expect(fail).toThrow('no such user'));
      test('thrown 2', () => expect(() => fail(2)).toThrow(/too long/));
      test('snapshot 1', () => expect(1).toMatchInlineSnapshot('2'));
      test('snapshot 2', () => expect(3).toMatchInlineSnapshot('4'));
      test('apart 1', () => expect(1).toBe(2));
      test('apart 2', () => expect(3).toBe(4));
      test('apart 3', () => expect({ a: '1' }).toEqual({ a: 1 }));
      const [user, title] = [];
      test('apart 5', () => expect(user).toBe('ada'));
      test('apart 6', () => expect(title).toBe('Home'));
      test('apart 7', () => expect({ status: 500 }).toEqual({ status: 200 }));
      test('apart 8', () => expect({ status: 'open' }).toEqual({ status: 'paid' }));
      test('apart 4', () => expect({ b: '1' }).toEqual({ b: 1 }));`).vitest([FLAG]);
    expect(digestOf(run).match(/(?<=^ 2 tests in 1 file: ).*/gm)).toEqual([
      'the text has "characters" where "character(s)" is expected',
      'a value has a U+00A0 NO-BREAK SPACE',
      'the error message is "the connection was closed"',
    ]);
    expect(count(digestOf(run), /^ 1 test in/gm)).toBe(10);
    expect(count(run.stderr, /FAIL .* snapshot \d/g)).toBe(2);
  });

  test('counts a file that cannot load', async () => {
    const project = withTests("test.for([1, 3])('%d', (n) => expect(n).toBe(2));");
    project.write({ 'b.test.js': "throw new Error('no database');" });
    expect(digestOf(await project.vitest([FLAG]))).toContain('1 suite in 1 file: Error: no database');
  });
});

test.for(['default', 'verbose', 'dot', 'tap-flat'])('beside %s, nothing prints twice', async (other) => {
  const { output } = await shop().vitest([FLAG, `--reporter=${other}`]);
  const alone = await runWith(shop(), { setupFiles: ['vitest-explain/setup'], reporters: [other] });
  for (const once of [/ RUN /g, /a line from a test/g, /Test Files/g]) {
    expect(count(output, once), String(once)).toBe(count(alone.output, once));
  }
  expect(count(output, /only in letter case(?:\s|\\n)+expected {2}/g)).toBe(1);
  expect(output.split(TOTAL)).toHaveLength(2);
});

test('leaves the results whole for other reporters', async () => {
  const { results } = await runWith(shop(), { reporters: [[REPORTER, { color: true }]] });
  expect(results['b: invoice 5'].errors).toMatchObject([{ message: expect.not.stringContaining('\u001b') }]);
  expect(results['a: invoice 1'].errors).toMatchObject([{ message: expect.not.stringContaining('\u001b') }]);
});

test.for([
  { pool: 'threads' },
  { pool: 'vmThreads' },
  { pool: 'forks', isolate: false, fileParallelism: false },
  { setupFiles: ['vitest-explain/setup'] },
  { retry: 2 },
])('gives the same digest with %j', async (config) => {
  await expect(digestOf(await runWith(shop(), { ...config, reporters: [REPORTER] }))).toMatchFileSnapshot(
    golden,
  );
});

test('shards merge into the same digest', async () => {
  const project = shop();
  project.write({ 'vitest.config.js': configWith({ setupFiles: ['vitest-explain/setup'] }) });
  for (const shard of ['2/2', '1/2']) await project.vitest(['--reporter=blob', `--shard=${shard}`]);
  await expect(digestOf(await project.vitest(['--merge-reports', FLAG]))).toMatchFileSnapshot(golden);
});

test('reaches every project once, with its options', async () => {
  const project = withTests(`
    test('cut', () => expect({ a: 1, b: 2, c: 3 }).toEqual({ a: 4, b: 5, c: 6 }));
    test('once', () => expect(globalThis.__vitest_worker__.config.setupFiles).toHaveLength(1));`);
  const projects = [
    { test: { name: 'one' } },
    { test: { name: 'two', pool: 'threads', setupFiles: ['vitest-explain/setup'] } },
  ];
  const run = await runWith(project, { projects, reporters: [[REPORTER, { maxLines: 4 }]] });
  expect(run.stdout).toContain('2 failed | 2 passed');
  expect(run.results.cut.errors[0].message.split('\n')).toHaveLength(4);
  expect(digestOf(run)).toMatch(
    /2 tests in 1 file: \.a is 1, expected 4\n +\[one\] a\.test\.js:3:\d+ {2}cut\n +\[two\] /,
  );
});

test('a retried test counts once, by its last attempt, and a flaky one not at all', async () => {
  const project = withTests(`
    let [tries, flakes] = [0, 0];
    test('never', { retry: 2 }, () => expect({ n: ++tries }).toEqual({ n: 0 }));
    test('flaky', { retry: 2 }, () => expect(++flakes).toBe(2));`);
  const run = await project.vitest([FLAG, '--outputFile=report.json']);
  expect(JSON.parse(project.read('report.json')).failures).toMatchObject([
    { test: 'never', differences: [{ received: '3' }] },
  ]);
  expect(count(run.stderr, /AssertionError/g)).toBe(1);
});

test('no soft failure of a retried test is lost', async () => {
  const project = withTests(`
    let tries = 0;
    test('soft', { retry: 1 }, () => { for (const key of ++tries === 1 ? 'x' : 'xyz') expect.soft({ [key]: 1 }).toEqual({}); });`);
  const { stderr } = await project.vitest([FLAG]);
  expect(stderr.match(/(?<=toEqual: )\.\w/g).toSorted()).toEqual(['.x', '.y', '.z']);
});

test('a watch rerun starts afresh', async ({ onTestFinished }) => {
  const source = (values) =>
    `import { expect, test } from 'vitest'; test.for(${values})('%s', (n) => expect({ n }).toEqual({ n: 0 }));`;
  const project = createProject({ 'a.test.js': source('["1", "2", "3"]') });
  const child = spawn(process.execPath, [project.vitestPath, '--watch', FLAG], {
    cwd: project.root,
    env: childEnv(),
  });
  onTestFinished(() => void child.kill());
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const runEnds = () =>
    vi.waitFor(() => expect(output).toContain('Watching for file changes'), { timeout: 60_000 });

  await runEnds();
  expect(output).toContain('3 tests in 1 file: .n is a string');
  output = '';
  project.write({ 'a.test.js': source('[null, null, 0]') });
  await runEnds();
  expect(output).toContain('2 tests in 1 file failed, in 1 group');
  expect(output).not.toContain('is a string');
});

describe('colour', () => {
  const changed = '\u001b[31;7mA\u001b[0m';
  test.for([
    { why: 'a terminal', options: { isTTY: true, summary: false }, env: {}, coloured: true },
    { why: 'a pipe', options: {}, env: {}, coloured: false },
    { why: 'FORCE_COLOR', options: {}, env: { FORCE_COLOR: '1' }, coloured: true },
    {
      why: 'FORCE_COLOR=0',
      options: { isTTY: true, summary: false },
      env: { FORCE_COLOR: '0' },
      coloured: false,
    },
    { why: 'NO_COLOR', options: { isTTY: true, summary: false }, env: { NO_COLOR: '1' }, coloured: false },
  ])('$why', async ({ options, env, coloured }) => {
    const project = withTests("test('a', () => expect('A').toBe('a'));");
    const { stderr } = await runWith(project, { reporters: [[REPORTER, options]] }, [], {
      NO_COLOR: undefined,
      ...env,
    });
    expect(stderr).toContain('differs only in letter case');
    expect(stderr.includes(changed)).toBe(coloured);
  });
});

describe('files', () => {
  test('outputFile holds every failure and the groups', async () => {
    const project = shop();
    await runWith(project, { reporters: [[REPORTER, { outputFile: 'out/report.json' }]] });
    const { version, failures, groups } = JSON.parse(project.read('out/report.json'));

    expect(readdirSync(join(project.root, 'out'))).toEqual(['report.json']);
    expect([version, failures.length]).toEqual([1, 17]);
    expect(failures[0]).toMatchObject({
      file: 'a.test.js',
      test: 'a: invoice 1',
      location: { file: 'a.test.js', line: 5 },
      matcher: 'toEqual',
      differences: [{ path: '.total', received: '"1"', expected: '1', causes: [{ id: 'stringified' }] }],
    });
    expect(groups[0]).toMatchObject({ tests: 11, files: 2, explained: true });
    expect(
      groups.flatMap((group, index) => group.failures.filter((at) => failures[at].group === index)),
    ).toHaveLength(17);
  });

  test('a wrong option and an unwritable file are reported, and the results stay', async () => {
    const project = withTests("test('a', () => {});");
    mkdirSync(join(project.root, 'taken'));
    const run = await runWith(project, {
      reporters: [[REPORTER, { maxLine: 5, maxChars: 'many', outputFile: 'taken' }]],
    });
    expect(run.status).toBe(0);
    expect(run.stdout).toContain('1 passed');
    expect(run.stderr).toMatch(/Unknown option "maxLine"\. Did you mean maxLines\?/);
    expect(run.stderr).toContain(
      'The option maxChars must be a whole number above 0, or Infinity, not "many".',
    );
    expect(run.stderr).toMatch(
      /Could not write .*taken: EISDIR.* Set outputFile to a file that can be written\./,
    );
    expect(readdirSync(project.root).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test("names and values stay text in the terminal and in GitHub's summary", async () => {
    const project = withTests(String.raw`
      test.for([1, 2])('<img src=x> [a](b) @all \u001b[2J\n::error::%d', () => expect({ '</pre>*a*': '1' }).toEqual({ '</pre>*a*': 1 }));`);
    project.write({ 'summary.md': '# Earlier\n' });
    const run = await project.vitest([FLAG], { GITHUB_STEP_SUMMARY: join(project.root, 'summary.md') });
    const markdown = project.read('summary.md');

    expect(markdown).toMatch(
      /^# Earlier\n\n## Failures by cause\n[^]*### 2 tests in 1 file: <code>.* is a string where/,
    );
    expect(markdown).toContain('&#60;img src=x&#62; &#91;a&#93;(b) &#64;all');
    expect(markdown.replace(/<\/?(code|details|summary)>|<pre>|<\/pre>(?=<\/details)/g, '')).not.toMatch(
      /[<>*[\]`]/,
    );
    expect(run.output).not.toContain('\u001b');
    expect(run.output).not.toMatch(/^\s*::/m);
  });

  test("GitHub's summary stays within 1 MiB, with what was there before", async () => {
    const project = withTests(
      Array.from({ length: 60 }, (_, n) => `test('${n}', () => expect({ key${n}: 1 }).toEqual({}));`).join(
        '\n',
      ),
    );
    project.write({ 'summary.md': 'x'.repeat(2 ** 20 - 10_000) });
    await project.vitest([FLAG], { GITHUB_STEP_SUMMARY: join(project.root, 'summary.md') });
    expect(statSync(join(project.root, 'summary.md')).size).toBeLessThanOrEqual(2 ** 20);
    expect(project.read('summary.md').slice(-6000)).toMatch(/\.key0[^]*\d+ more groups did not fit/);
  });
});
