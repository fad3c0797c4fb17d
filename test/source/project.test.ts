import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const SOURCES = ['src/a.ts', 'src/b.js', 'src/a.test.ts', 'lib/c.js', 'tools/d.ts', 'e.ts'];

function projectWith(
  configs: Record<string, unknown>,
  files = Object.fromEntries(SOURCES.map((name) => [name, 'let a;'])),
) {
  const texts = Object.entries(configs).map(([name, config]) => [
    name,
    typeof config === 'string' || Buffer.isBuffer(config) ? config : JSON.stringify(config),
  ]);
  return createProject({ ...files, ...Object.fromEntries(texts) });
}

async function filesWithFindings(project) {
  return JSON.parse((await project.cli(['vars', '--json'])).stdout)
    .map(({ file }) => file)
    .join(' ');
}

test.concurrent.for([
  ['src and lib, with nothing else to go by', {}, 'lib/c.js src/a.test.ts src/a.ts src/b.js'],
  [
    "package.json's files",
    { 'package.json': { files: ['src', 'tools/*.ts', '!**/*.test.ts'] } },
    'src/a.ts src/b.js tools/d.ts',
  ],
  [
    'a folder written with a slash',
    { 'package.json': { files: ['./lib/', '/tools/'] } },
    'lib/c.js tools/d.ts',
  ],
  ['a pattern that matches folders', { 'package.json': { files: ['l*'] } }, 'lib/c.js'],
  [
    'src, when what is published is build output',
    { 'package.json': { files: ['lib'] }, '.gitignore': 'lib' },
    'src/a.test.ts src/a.ts src/b.js',
  ],
  [
    'a tsconfig, less the generated folders that it includes',
    { 'tsconfig.json': { include: ['tools/**/*.ts', 'e.ts'] }, '.gitignore': '/tools' },
    'e.ts',
  ],
  ['a bare tsconfig', { 'tsconfig.json': '{ /* all */ }' }, 'e.ts src/a.test.ts src/a.ts tools/d.ts'],
  [
    'a tsconfig that extends another',
    {
      'tsconfig.json': { extends: './config/base.json', files: ['e.ts'] },
      'config/base.json': {
        compilerOptions: { allowJs: true },
        include: ['../src'],
        exclude: ['../**/*.test.ts'],
      },
    },
    'e.ts src/a.ts src/b.js',
  ],
  [
    'a tsconfig and its base in UTF-16, with comments and trailing commas',
    {
      'tsconfig.json': Buffer.from(
        '\ufeff{ "extends": "./base", // why\r\n"include": ["src/**/*",], }',
        'utf16le',
      ),
      'base.json': Buffer.from('\ufeff{ "exclude": ["**/*.test.ts"] }', 'utf16le').swap16(),
    },
    'src/a.ts',
  ],
  [
    'references, even in a ring',
    {
      'tsconfig.json': { files: [], references: [{ path: './tools' }, { path: './tsconfig.app.json' }] },
      'tools/tsconfig.json': { references: [{ path: '..' }] },
      'tsconfig.app.json': { include: ['src/**/a.ts'] },
    },
    'src/a.ts tools/d.ts',
  ],
])('the project is %s', async ([, configs, expected]) => {
  expect(await filesWithFindings(projectWith(configs))).toBe(expected);
});

test.concurrent('a broken tsconfig is an error, and no reason to check other files', async () => {
  const { status, stderr } = await projectWith({ 'tsconfig.json': { extends: './gone.json' } }).cli(['vars']);
  expect(stderr).toMatch(/tsconfig\.json {2}Cannot be read: .*gone\.json/);
  expect(status).toBe(2);
});

test.concurrent('a broken reference is named, and the other projects are checked', async () => {
  const project = projectWith({
    'tsconfig.json': { files: ['e.ts'], references: [{ path: './gone.json' }] },
  });
  const { status, stdout, stderr } = await project.cli(['vars']);
  expect(stderr).toContain('Could not check gone.json  Cannot be read');
  expect(stdout).toContain('e.ts:1:5');
  expect(status).toBe(2);
});

test.concurrent('a project with no source is an error', async () => {
  const { status, stderr } = await createProject().cli(['vars']);
  expect(stderr).toContain('Matches no source files. Looked in tsconfig.json');
  expect(status).toBe(2);
});

test.concurrent('the JSX runtime comes from the tsconfig that holds the file', async () => {
  const runtimes = {
    classic: { jsx: 'react' },
    automatic: { jsx: 'react-jsx' },
    unknown: { jsx: 'preserve' },
    own: { jsx: 'react', jsxFactory: 'h' },
  };
  const names = Object.keys(runtimes);
  const project = projectWith(
    {
      'tsconfig.json': { files: [], references: names.map((name) => ({ path: `./${name}.json` })) },
      ...Object.fromEntries(
        names.map((name) => [`${name}.json`, { compilerOptions: runtimes[name], include: [name] }]),
      ),
    },
    Object.fromEntries(names.map((name) => [`${name}/a.tsx`, 'import React from "react"; use(<p />);'])),
  );
  expect(await filesWithFindings(project)).toBe('automatic/a.tsx own/a.tsx');
});

test.concurrent.for([
  [
    { 'tsconfig.json': '{\n  "include": ["src"]\n  "exclude": [] }' },
    'tsconfig.json:3:3  Is not valid JSON.',
  ],
  [{ 'tsconfig.json': { extends: './base.json' }, 'base.json': '[]' }, 'base.json  Must hold a JSON object'],
])('a tsconfig that is not JSON is named (%#)', async ([configs, message]) => {
  const project = projectWith(configs, { 'src/a.tsx': 'use(<p />);' });
  for (const args of [['vars'], ['vars', 'src']])
    expect(await project.cli(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test.concurrent.for([
  [
    { extends: './.svelte-kit/tsconfig.json', exclude: ['tools', 'lib'] },
    'svelte-kit sync',
    'e.ts src/a.test.ts src/a.ts src/b.js',
  ],
  [
    { files: [], references: [{ path: './.nuxt/tsconfig.app.json' }] },
    'nuxt prepare',
    SOURCES.toSorted().join(' '),
  ],
])('a config that is not generated yet is done without (%#)', async ([config, command, files]) => {
  const { status, stdout, stderr } = await projectWith({ 'tsconfig.json': config }).cli(['vars', '--json']);
  expect(
    JSON.parse(stdout)
      .map(({ file }) => file)
      .join(' '),
  ).toBe(files);
  expect(stderr).toMatch(new RegExp(`^tsconfig.json  Needs .* not generated yet.*"${command}"`));
  expect(status).toBe(1);
});

test.concurrent.for(['xref', 'showlex'])('%s says so too, as a command and as a function', async (view) => {
  const project = projectWith({ 'tsconfig.json': { extends: './.svelte-kit/tsconfig.json' } });
  project.write({ 'call.mjs': `import { ${view} } from 'vitest-explain/vars'; ${view}('!call.mjs');` });
  for (const { status, stderr } of [
    await project.cli([view, '!call.mjs']),
    await project.node(['call.mjs']),
  ]) {
    expect(stderr).toMatch(/tsconfig.json  Needs .* not generated yet.*"svelte-kit sync"/);
    expect(status).toBe(0);
  }
});

test.concurrent('a declaration file is refused for the error that stopped the parser', async () => {
  const text = 'declare namespace a { declare const b: 1; }\ndeclare const = ;';
  const { stderr } = await createProject({ 'a.d.ts': text }).cli(['vars', 'a.d.ts']);
  expect(stderr).toContain('a.d.ts:2:15  Syntax error: Unexpected token');
});

test.concurrent('exclusions alone stand for the project without them', async () => {
  const { stdout } = await projectWith({}).cli(['vars', '--json', '!**/*.test.ts', '!lib']);
  expect(JSON.parse(stdout).map(({ file }) => file)).toEqual(['src/a.ts', 'src/b.js']);
});
