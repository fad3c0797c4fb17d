import { cpSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from './support/project.js';
import { runWith } from './support/results.js';

/** A project with a copy of the package to itself, so that nothing has been compiled yet. */
function freshInstall(files: Record<string, string>, part: string) {
  const project = createProject(files);
  const home = join(project.root, 'node_modules/vitest-explain');
  cpSync(join(project.cliPath, '../../..'), home, { recursive: true, dereference: true });
  return {
    ...project,
    source: join(home, `dist/parts/${part}.cjs`),
    code: join(project.root, `node_modules/.cache/vitest-explain-code/${part}-${process.arch}`),
    vars: async (...flags: string[]) =>
      (await project.node([join(home, 'dist/cli/main.js'), 'vars', 'a.js', ...flags])).output,
  };
}

test('compiled code is reused only while it is whole and its source is the same', async () => {
  const { vars, source, code } = freshInstall({ 'a.js': 'let a;' }, 'cli');
  const output = await vars('--no-cache');
  expect(output).toContain('is never used');
  expect(existsSync(code)).toBe(false);

  expect(await vars()).toBe(output);
  const written = statSync(code).mtimeMs;
  expect(await vars()).toBe(output);
  expect(statSync(code).mtimeMs).toBe(written);

  writeFileSync(code, readFileSync(code).fill(7, 1000));
  const damaged = statSync(code).mtimeMs;
  expect(await vars()).toBe(output);
  expect(statSync(code).mtimeMs).not.toBe(damaged);

  // V8 itself would accept the old code, since the length is the same.
  writeFileSync(source, readFileSync(source, 'utf8').replaceAll('never used', 'NEVER USED'));
  expect(await vars()).toContain('is NEVER USED');
});

test('a cache that cannot be written changes nothing', async () => {
  const { vars, code } = freshInstall({ 'a.js': 'let a;' }, 'cli');
  mkdirSync(code, { recursive: true });
  expect(await vars()).toBe(await vars('--no-cache'));
});

test("the engine's code is kept unseen by a test's spies, and explains alike", async () => {
  const project = freshInstall(
    {
      'a.test.js': `import fs from 'node:fs';
        import { expect, test, vi } from 'vitest';
        const names = Object.keys(fs).filter((name) => name.endsWith('Sync'));
        let spies;
        test('red', () => {
          spies = names.filter((name) => fs[name]).map((name) => vi.spyOn(fs, name));
          expect({ id: '1' }).toEqual({ id: 1 });
        });
        test('green', () => expect(String(spies.map((spy) => spy.mock.calls))).not.toContain('vitest-explain-code'));`,
    },
    'engine',
  );
  for (const wasKept of [false, true]) {
    expect(existsSync(project.code)).toBe(wasKept);
    const { results, output } = await runWith(project, { plugin: {} });
    expect(results.red.errors[0].message).toContain('.id is a string where a number is expected');
    expect(results.green.state, output).toBe('passed');
  }
});
