import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const SOURCES = ['src/a.ts', 'src/b.js', 'src/a.test.ts', 'lib/c.js', 'tools/d.ts', 'e.ts'];

function projectWith(
  configs: Record<string, unknown>,
  files = Object.fromEntries(SOURCES.map((name) => [name, 'let a;'])),
) {
  const texts = Object.entries(configs).map(([name, config]) => [
    name,
    typeof config === 'string' ? config : JSON.stringify(config),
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
