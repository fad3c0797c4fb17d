import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const FILES = {
  'src/clean.ts': 'export const a = 1;',
  'src/dirty.ts': 'let spare;',
  'src/broken.ts': 'const = 1;',
  'src/view.astro': '<p />',
  'vars.test.js': `import { describe, expect, test } from 'vitest';
    import { allVarsOk, findUnusedVars, testVars, varsOk } from 'vitest-explain/vars';
    import 'vitest-explain/setup';
    describe('all', () => allVarsOk());
    varsOk(new URL('src/dirty.ts', import.meta.url), { ignoreVars: [/^sp/] });
    varsOk('missing.ts');
    testVars('missing.ts', () => {});
    test('matcher', () => expect(new URL('src/dirty.ts', import.meta.url)).toHaveUnusedVars(['spare']));
    test('plain data', () => expect(findUnusedVars({ source: '', filename: 'a.ts' })).toStrictEqual([]));`,
};

const summarize = (stdout: string) =>
  JSON.parse(stdout).testResults[0].assertionResults.map(({ status, fullName }) => `${status} ${fullName}`);

test.for(['forks', 'threads', 'vmThreads'])('tests are declared in the %s pool', async (pool) => {
  const { stdout } = await createProject(FILES).vitest([
    '--pool',
    pool,
    '--reporter',
    'json',
    '--expect.requireAssertions',
  ]);
  expect(summarize(stdout)).toEqual([
    'failed all src/broken.ts has no unused variables',
    'passed all src/clean.ts has no unused variables',
    'failed all src/dirty.ts has no unused variables',
    'skipped all src/view.astro has no unused variables',
    'passed src/dirty.ts has no unused variables',
    'failed missing.ts has no unused variables',
    'passed matcher',
    'passed plain data',
  ]);
});

test("allVarsOk takes Vitest's root, and a failure points at its call", async () => {
  const files = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`app/${name}`, text]));
  const { output } = await createProject(files).vitest(['--root', 'app', '-t', 'all app/src/dirty']);
  expect(output).toMatch(
    /AssertionError: Found 1 unused variable: app\/src\/dirty\.ts:1:5[^]*❯ vars\.test\.js:4:/,
  );
});

test('in a plain script the entry works without Vitest, and varsOk says what it needs', async () => {
  const script = `import { findUnusedVars, varsOk } from 'vitest-explain/vars';
    console.log(findUnusedVars('src/dirty.ts')[0].file);
    varsOk('src/dirty.ts');`;
  const { stdout, stderr } = await createProject({ ...FILES, 'script.js': script }).node(['script.js']);
  expect(stdout).toBe('src/dirty.ts\n');
  expect(stderr).toContain('varsOk declares tests, so it needs a running Vitest.');
});
