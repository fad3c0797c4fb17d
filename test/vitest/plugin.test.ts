import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { configWith, runWith } from '../support/results.js';

const TESTS = `import { expect, test } from 'vitest';
  test('an added matcher', () => expect('1943').toHaveAge('72-73', { on: '2016-01-01' }));
  test.for([1, 2])('order %i', (id) => {
    const order = { id, state: 'Paid' };
    expect(order.state).toBe('paid');
  });`;
const EXPLAINED = 'order.state differs only in letter case';
const DIGEST = 'Failures by cause';

const projectWith = (test = {}, plugin = {}) =>
  createProject({ 'a.test.js': TESTS, 'vitest.config.js': configWith({ plugin, ...test }) });
const count = (text: string, part: string) => text.split(part).length - 1;

test.for(['--silent', '--reporter=dot', '--reporter=verbose', '--reporter=vitest-explain/reporter'])(
  'with %s each explanation and the digest print once',
  async (flag) => {
    const { output } = await projectWith().vitest([flag]);
    expect(output).toContain('2 failed | 1 passed');
    expect([count(output, 'order = { id: 1'), count(output, DIGEST), count(output, 'Test Files')]).toEqual([
      1, 1, 1,
    ]);
  },
);

test('standard output stays valid JSON, JUnit and TAP, and the digest goes to standard error', async () => {
  const [json, junit, tap] = await Promise.all(
    ['json', 'junit', 'tap-flat'].map((name) => projectWith().vitest([`--reporter=${name}`])),
  );
  expect(JSON.parse(json.stdout)).toMatchObject({ numPassedTests: 1, numFailedTests: 2 });
  expect(junit.stdout).toMatch(/^<\?xml[^]*<\/testsuites>\s*$/);
  expect(
    tap.stdout.split('\n').filter((line) => !/^(TAP version|1\.\.|(not )?ok | {4}|$)/.test(line)),
  ).toEqual([]);
  expect(JSON.parse(/message: (".*")$/m.exec(tap.stdout)[1])).toMatch(
    /letter case\n[^]*received {2}"Paid"\n/,
  );
  for (const { stdout, stderr } of [json, junit, tap]) {
    expect(stdout).toContain(EXPLAINED);
    expect(stderr).toContain(DIGEST);
  }
});

test("Vitest's own choices stay: GitHub's annotations, and the quiet reporter for agents", async () => {
  const project = projectWith();
  project.write({ 'b.test.js': "import { test } from 'vitest'; test('b', () => console.log('chatter'));" });
  const github = await project.vitest([], { GITHUB_ACTIONS: 'true' });
  expect(github.stdout).toMatch(new RegExp(`^::error file=.*${EXPLAINED}`, 'm'));
  expect(github.output).toContain('chatter');
  const agent = await project.vitest([], { AI_AGENT: 'some-agent' });
  expect(agent.output).toContain(EXPLAINED);
  expect(agent.output).not.toContain('chatter');
});

test('it reaches projects that inherit it, and those that do not', async () => {
  const files = {
    'inline/a.test.js': TESTS,
    'folder/a.test.js': TESTS,
    'folder/vitest.config.js': 'export default {};',
    'heir/a.test.js': TESTS,
  };
  const own = [{ test: { name: 'inline', include: ['inline/*'] } }, 'folder'];
  for (const projects of [own, [...own, { extends: true, test: { name: 'heir', include: ['heir/*'] } }]]) {
    const { output } = await createProject({
      ...files,
      'vitest.config.js': configWith({ plugin: { showAll: true }, projects }),
    }).vitest();
    expect(output).toContain(`${projects.length * 2} failed | ${projects.length} passed`);
    expect([count(output, 'order = { id: 1'), count(output, DIGEST)]).toEqual([projects.length, 1]);
  }
});

test("a plain outputFile is left to a reporter that we do not know, and the plugin's own is written", async () => {
  const other = `import { writeFileSync } from 'node:fs';
    export default class { onInit({ config }) { this.file = config.outputFile; } onTestRunEnd() { writeFileSync(this.file, '<sonar/>'); } }`;
  const project = createProject({ 'a.test.js': TESTS, 'other.js': other });
  await runWith(project, { outputFile: 'report.xml', reporters: ['./other.js', 'vitest-explain/reporter'] });
  expect(project.read('report.xml')).toBe('<sonar/>');

  const named = projectWith({ outputFile: 'plain.json' }, { outputFile: 'ours.json' });
  await named.vitest();
  expect(JSON.parse(named.read('ours.json')).failures).toHaveLength(2);
  expect(existsSync(join(named.root, 'plain.json'))).toBe(false);
});

test('a wrong option is named, and the run goes on', async () => {
  const { output } = await projectWith({}, { operand: false, maxLines: 1 }).vitest();
  expect(output).toMatch(/vitest-explain: Unknown option "operand".*operands.*It was ignored/);
  expect(output).toContain(EXPLAINED);
  expect(output).not.toContain('order = { id: 1');
});

test('outside Vitest it does nothing', async () => {
  const project = createProject({
    'a.test.js': 'export const check = (user) => expect(user.age).toBe(1);',
    'serve.js': `import { writeFileSync } from 'node:fs';
      import { createServer } from 'vite';
      import explain from 'vitest-explain/plugin';
      const codes = [];
      for (const plugins of [[], [explain()]]) {
        const server = await createServer({ plugins, server: { middlewareMode: true, ws: false } });
        codes.push((await server.transformRequest('/a.test.js')).code);
        await server.close();
      }
      writeFileSync('codes.json', JSON.stringify(codes));`,
  });
  // Vite may log lines of its own.
  expect((await project.node(['serve.js'])).output).not.toContain('vitest-explain:');
  const [without, withPlugin] = JSON.parse(project.read('codes.json'));
  expect(without).toContain('expect(user.age)');
  expect(withPlugin).toBe(without);
});

test('what an earlier test writes is seen by the later ones, though their operands are noted ahead', async () => {
  const passing = (code: string) =>
    `import { expect, test } from 'vitest';\ntest('passes', async () => { ${code} });`;
  const written = {
    'b.test.js': passing('const size = 2; expect(size).toBe(2);'),
    'made/en.js': 'export default 1;',
    'made/settings.js': 'export default 1;',
  };
  const project = createProject({
    'vitest.config.js': `import explain from 'vitest-explain/plugin';
      const sequencer = class { sort = (files) => files.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId)); };
      export default { plugins: [explain()], test: { fileParallelism: false, sequence: { sequencer } } };`,
    'a.test.js': passing(`await new Promise((resolve) => setTimeout(resolve, 1000));
      const { writeFileSync } = await import('node:fs');
      for (const [name, text] of Object.entries(${JSON.stringify(written)})) writeFileSync(name, text);
      expect(1).toBe(1);`),
    'b.test.js': passing('const size = 1; expect(size).toBe(2);'),
    'c.test.js': passing("const name = 'en'; expect((await import(`./made/${name}.js`)).default).toBe(1);"),
    'd.test.js': passing("expect((await import('./made/settings')).default).toBe(1);"),
    'e.test.js': passing('const order = { id: 7, total: 1 }; expect(order.total).toBe(2);'),
    'made/settings.json': '0',
  });
  const { output } = await project.vitest();
  expect(output).toContain('1 failed | 4 passed (5)');
  expect(output).toContain('order = { id: 7, total: 1 }');
});
