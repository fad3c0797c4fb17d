import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

// The options under which both tools ask the same question.
const LIKE_TSC = ['--args', 'all', '--caught-errors', 'none'];
const UNUSED = /^(.+)\((\d+),\d+\): error TS(?:6133|6138|6196): (?:Property )?'(.+?)'/gm;

/** Clean code would prove little, so every third exported declaration loses its `export`. */
function plantUnused(root: string) {
  let count = 0;
  for (const path of globSync('src/**/*.ts', { cwd: root, absolute: true })) {
    const text = readFileSync(path, 'utf8').replace(
      /(es|ox)lint-disable|@ts-(ignore|expect-error)|\{@link|@see/g,
      '',
    );
    const names = new Map();
    const planted = text.replace(
      /^export (?=(?:function|const|class|type|interface) ([\w$]+))/gm,
      (keyword, name) => {
        if (!names.has(name)) names.set(name, count++ % 3 === 0);
        return names.get(name) ? '' : keyword;
      },
    );
    writeFileSync(
      path,
      `${planted.replace(/\/\*\*[^]*?\*\//g, (doc) => doc.replace(/.+/g, ''))}\nexport {};\n`,
    );
  }
}

test.for([
  // The third column is for objects that only their own methods name, which tsc takes for a use.
  ['rxjs', 'src/internal', ['dateTimestampProvider', 'performanceTimestampProvider', 'timeoutProvider']],
  ['zod', 'src/v4/core', []],
])('findings in %s agree with tsc', async ([name, folder, beyondTsc]) => {
  const compilerOptions = {
    noEmit: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    module: 'preserve',
  };
  const project = createProject({ 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }) });
  const filter = (path: string) => !path.endsWith('tests');
  cpSync(join('node_modules', name, folder), join(project.root, 'src'), { recursive: true, filter });
  plantUnused(project.root);

  const tsc = await project.node([resolve('node_modules/typescript/bin/tsc'), '--pretty', 'false']);
  const theirs = [...tsc.stdout.matchAll(UNUSED)].map(([, file, , unused]) => `${file} ${unused}`);
  const findings = JSON.parse((await project.cli(['vars', '--json', ...LIKE_TSC])).stdout);
  const keysOf = (list) => list.map((finding) => `${finding.file} ${finding.name}`);

  expect(theirs.length).toBeGreaterThan(40);
  const all = new Set(keysOf(findings));
  expect(theirs.filter((key) => !all.has(key) && !key.includes(' _'))).toEqual([]);
  // tsc takes a use of an interface for a use of the constant that shares its name.
  const sharesName = ({ file, name, kind }) =>
    kind === 'variable' && project.read(file).includes(`interface ${name}`);
  const neverUsed = keysOf(
    findings.filter((finding) => finding.reason === 'never-used' && !sharesName(finding)),
  );
  expect(neverUsed.filter((key) => !theirs.includes(key)).map((key) => key.split(' ')[1])).toEqual(beyondTsc);
});
