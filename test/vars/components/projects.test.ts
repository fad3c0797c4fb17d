import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findUnusedVars, showlex, xref } from '../../../dist/vars.js';
import { createProject, fixture, run } from '../../support/project.js';

const known = JSON.parse(readFileSync(fixture('wrong-on-purpose/vars/components.json'), 'utf8'));

test.for(known)('$name', ({ source, filename, unused }) => {
  expect(findUnusedVars({ source, filename }).map(({ name }) => name)).toEqual(unused);
});

const VUE = `<script setup>
import { price } from './price.js';
const rows = [];
</script>
<template>
  <p v-for="(row, place) in rows">{{ price(row) }}</p>
</template>`;

describe('a project without the compiler', () => {
  /** Outside the workspace, where Vue and Svelte are installed. */
  function bareProject() {
    const cwd = mkdtempSync(join(tmpdir(), 'vitest-explain-bare-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    for (const name of ['a', 'b', 'c', 'd', 'e']) writeFileSync(join(cwd, `${name}.vue`), VUE);
    for (const name of ['f.svelte', 'g.js']) writeFileSync(join(cwd, name), '');
    const install = (path: string, version: string) => {
      mkdirSync(join(cwd, path), { recursive: true });
      writeFileSync(join(cwd, path, 'package.json'), JSON.stringify({ version }));
    };
    const vars = (target: string) =>
      run(process.execPath, [createProject().cliPath, 'vars', target], { cwd });
    return { cwd, install, vars };
  }

  test('counts the skipped files, and says briefly what to install', async () => {
    const { install, vars } = bareProject();
    install('node_modules/svelte', '3.59.2');
    expect(await vars('.')).toMatchObject({
      status: 0,
      stdout: 'No unused variables in 1 file (6 more skipped)\n',
      stderr: `Skipped 6 files:
  a.vue, b.vue, c.vue and 2 more  Needs the compiler of Vue 3. Install "vue" in its project.
  f.svelte  Needs the compiler of Svelte 4 or 5, and its project has svelte 3.59.2.
`,
    });
  });

  test('fails on a component that was named', async () => {
    expect(await bareProject().vars('a.vue')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Install "vue"'),
    });
  });

  test('finds the Vue that Nuxt brings along', async () => {
    const { cwd, install, vars } = bareProject();
    install('node_modules/nuxt', '4.0.0');
    mkdirSync(join(cwd, 'node_modules/nuxt/node_modules'));
    symlinkSync(
      realpathSync('node_modules/vue'),
      join(cwd, 'node_modules/nuxt/node_modules/vue'),
      'junction',
    );
    expect((await vars('a.vue')).stdout).toContain('a.vue:6:19  variable place is never used');
  });
});

test("a tsconfig's patterns take components in, and leave them out", async () => {
  const project = createProject({
    'src/state.vue.ts': 'let a;',
    'tsconfig.json': JSON.stringify({ include: ['src/**/*.vue'], exclude: ['**/*.story.vue', 'src/old'] }),
    ...Object.fromEntries(
      ['src/A.vue', 'src/A.story.vue', 'src/old/B.vue', 'docs/C.vue'].map((name) => [name, VUE]),
    ),
  });
  expect(JSON.parse((await project.cli(['vars', '--json'])).stdout)).toMatchObject([{ file: 'src/A.vue' }]);
});

describe('the other views', () => {
  const { root } = createProject({ 'A.vue': VUE, 'price.js': '\nexport function price() {}' });
  const svelte = {
    filename: 'B.svelte',
    source:
      "<script>\nimport { n } from 's';\n$: twice = $n * 2;\n</script>\n{#each x as a}{a + twice}{/each}",
  };

  test.for([false, true])('xref follows a call in a template to its module, with types: %s', (types) => {
    const calls = xref(root, { name: 'price', types }).filter(({ line }) => line === 6);
    expect(calls).toMatchObject([{ column: 38, definition: { file: join(root, 'price.js'), line: 2 } }]);
  });

  test('xref files $n under its store', () => {
    expect(xref(svelte, { name: 'n' }).map(({ line, column }) => `${line}:${column}`)).toEqual([
      '2:10',
      '3:13',
    ]);
  });

  test('showlex lists what a template and a reactive statement declare', () => {
    expect(showlex(svelte, { nosp: true })[0].entries).toMatchObject([
      { name: 'n', reads: 1 },
      { name: 'twice', kind: 'let', line: 3, reads: 1, value: '$n * 2' },
      { name: 'a', kind: 'const', block: 'template:5', value: '(each item of x)' },
    ]);
  });
});
