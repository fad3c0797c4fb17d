import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findUnusedVars } from '../../dist/vars.js';
import { createProject } from '../support/project.js';

const CACHE = 'node_modules/.cache/vitest-explain';
const SOURCES = { 'src/a.ts': 'let a;', 'src/b.ts': 'export {};' };
// Says on standard error whether the run has loaded the parser.
const SPY = `process.on('exit', () => {
  if (Object.keys(require.cache).some((path) => path.includes('oxc-parser/binding'))) console.error('parsed');
});`;

function cachingProject(files = SOURCES) {
  const project = createProject({ ...files, 'spy.cjs': SPY });
  const folder = join(project.root, CACHE);
  const vars = async (args: string[] = [], cli = project.cliPath) => {
    const { status, stdout, stderr } = await project.node(['-r', './spy.cjs', cli, 'vars', 'src', ...args]);
    return { status, stdout, parsed: stderr === 'parsed\n' };
  };
  const stores = () => readdirSync(folder).map((name) => join(folder, name));
  return { ...project, folder, vars, stores };
}

/** For calls in this process, whose cache goes by the working directory. */
function enter(project) {
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(project.root);
  onTestFinished(() => cwd.mockRestore());
  return project;
}

test('a rerun says the same without the parser, and --no-cache neither reads nor writes', async () => {
  const { vars, folder } = cachingProject();
  const uncached = await vars(['--no-cache']);
  expect(uncached).toMatchObject({ status: 1, parsed: true });
  expect(existsSync(folder)).toBe(false);
  expect(await vars()).toEqual(uncached);
  expect(await vars()).toEqual({ ...uncached, parsed: false });
  expect(await vars(['--no-cache'])).toEqual(uncached);
});

test('a result does not outlive our version, or the compiler that was used', async () => {
  const installVue = (version: string) => ({
    'node_modules/vue/package.json': JSON.stringify({ version }),
    'node_modules/vue/compiler-sfc.js': "module.exports = require('@vue/compiler-sfc');",
  });
  const { vars, write, root, cliPath } = cachingProject({
    'src/A.vue': '<script>let a</script>',
    ...installVue('3.5.0'),
  });
  const copy = join(root, 'node_modules/vitest-explain');
  cpSync(join(dirname(cliPath), '..'), join(copy, 'dist'), { recursive: true });
  const parses = async (files = {}) => {
    write(files);
    return (await vars([], join(copy, 'dist/cli/main.js'))).parsed;
  };
  const ours = (version: string) => ({
    'node_modules/vitest-explain/package.json': JSON.stringify({ version, type: 'module' }),
  });
  expect([
    await parses(ours('1.0.0')),
    await parses(),
    await parses(installVue('3.5.1')),
    await parses(ours('1.0.1')),
  ]).toEqual([true, false, true, true]);
});

test('runs at the same time agree, and leave a cache that works', async () => {
  const { vars, stores } = cachingProject();
  const runs = await Promise.all([vars(), vars(), vars()]);
  expect(runs.map(({ stdout }) => stdout)).toEqual(Array(3).fill(expect.stringContaining('Found 1 unused')));
  expect(stores()).toHaveLength(1);
  expect(await vars()).toEqual({ ...runs[0], parsed: false });
});

test('a folder is cached, and a single file or cache: false is not', () => {
  const { folder } = enter(cachingProject());
  findUnusedVars('src/a.ts');
  findUnusedVars('src', { cache: false });
  expect(existsSync(folder)).toBe(false);
  findUnusedVars('src');
  expect(existsSync(folder)).toBe(true);
});

test('an edit shows even if it keeps the size and the time of an old file', async () => {
  const { root, write } = enter(cachingProject());
  const path = join(root, 'src/a.ts');
  utimesSync(path, 1000.5, 1000.5);
  await sleep(150);
  findUnusedVars('src');
  write({ 'src/a.ts': 'let z;' });
  utimesSync(path, 1000.5, 1000.5);
  await sleep(150);
  expect(findUnusedVars('src')).toMatchObject([{ name: 'z' }]);
});

test('ignoreIf is asked every time', () => {
  enter(cachingProject());
  const ignoreIf = vi.fn().mockReturnValueOnce(true).mockReturnValueOnce(false).mockReturnValueOnce(true);
  const counts = [{ ignoreIf }, {}, { ignoreIf }, { ignoreIf }].map(
    (options) => findUnusedVars('src', options).length,
  );
  expect(counts).toEqual([0, 1, 1, 0]);
});

test('a cache that cannot be written changes nothing', () => {
  enter(cachingProject({ ...SOURCES, 'node_modules/.cache': 'a file in the way' }));
  expect([findUnusedVars('src'), findUnusedVars('src')]).toMatchObject([[{ name: 'a' }], [{ name: 'a' }]]);
});

test('it forgets deleted files and old options', () => {
  const { root, write, stores } = enter(cachingProject());
  findUnusedVars('src');
  const { size } = statSync(stores()[0]);
  for (let index = 0; index < 10; index++) {
    write({ [`src/${index}.ts`]: '' });
    findUnusedVars('src');
    rmSync(join(root, `src/${index}.ts`));
  }
  expect(statSync(stores()[0]).size).toBeLessThan(size * 2);
  for (let index = 0; index < 12; index++) findUnusedVars('src', { ignoreVars: [`name${index}`] });
  expect(stores()).toHaveLength(8);
});

const CONTENTS = {
  'src/a.ts': ['let a;', 'let b;', 'const a = 1; function b() { return a }', 'const = 1'],
  'src/b.tsx': ['import React from "r"; use(<p />);', 'import { h } from "h"; use(<p />);'],
  'src/c.ts': ['@Component({ templateUrl: "./c.html" }) export class C { private a; private b; }'],
  'src/c.html': ['{{ a }}', '{{ b }}'],
  'src/D.vue': ['<script setup>let a, b</script><template>{{ a }}</template>', '<script>let a</script>'],
  'tsconfig.json': ['{ "extends": "./base.json" }', '{ "compilerOptions": { "jsx": "react-jsx" } }', '{'],
  'src/tsconfig.json': ['{ "compilerOptions": { "jsx": "react" } }'],
  'base.json': [
    '{ "compilerOptions": { "jsx": "react", "jsxFactory": "h" } }',
    '{ "compilerOptions": { "jsx": "react-jsx" } }',
  ],
};
const OPTIONS = [
  {},
  {},
  {},
  { ignoreVars: ['a'] },
  { ignoreVars: /a/ },
  { ignoreVars: /b/ },
  { ignoreIf: (name) => name === 'b' },
];
const DAMAGE = [(text) => text.replaceAll('"line":1', '"line":7'), (text) => text.slice(0, -9), () => ''];

test('cached runs equal uncached ones, across edits and damage', () => {
  const first = Object.entries(CONTENTS).filter(([name]) => name !== 'src/tsconfig.json');
  const project = enter(cachingProject(Object.fromEntries(first.map(([name, [text]]) => [name, text]))));
  const outcome = (options) => {
    try {
      return findUnusedVars('src', options);
    } catch (error) {
      return [error.message, error.findings];
    }
  };
  const edits = Object.entries(CONTENTS).flatMap(([name, texts]) =>
    [...texts, undefined].map((text) => ({ name, text })),
  );
  const step = fc.record({
    edit: fc.constantFrom(...edits),
    options: fc.constantFrom(...OPTIONS),
    damage: fc.nat(20),
  });
  outcome({});
  // Each step builds on the last, so shrinking would mislead.
  fc.assert(
    fc.property(step, ({ edit: { name, text }, options, damage }) => {
      if (text === undefined) rmSync(join(project.root, name), { force: true });
      else project.write({ [name]: text });
      for (const store of DAMAGE[damage] ? project.stores() : [])
        writeFileSync(store, DAMAGE[damage](readFileSync(store, 'utf8')));
      expect(outcome(options)).toEqual(outcome({ ...options, cache: false }));
    }),
    { seed: 1, numRuns: 300, endOnFailure: true },
  );
});
