import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { findFences } from './support/docs/fences.js';
import { runPage } from './support/docs/run-page.js';
import { createProject } from './support/project.js';

const root = fileURLToPath(new URL('..', import.meta.url));

// test/support/docs/examples.ts lists the fences that are run.
test.for(globSync(['README.md', 'docs/*.md'], { cwd: root }).toSorted())('%s', async (page) => {
  const written = readFileSync(join(root, page), 'utf8');
  const actual = await runPage(written);
  if (process.env.UPDATE_DOCS === '1') writeFileSync(join(root, page), actual);
  else expect(actual, `${page} shows other output; UPDATE_DOCS=1 rewrites it`).toBe(written);
});

test("the README's examples type-check, with only its config importing the plugin", async () => {
  const examples = findFences(readFileSync(join(root, 'README.md'), 'utf8')).filter(
    ({ language }) => language === 'ts',
  );
  const files = examples.map(({ tags, line, lines }) => [
    tags.find((tag) => tag.startsWith('file='))?.slice(5) ?? `example-${line}.ts`,
    lines.join('\n'),
  ]);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2022',
  };
  const project = createProject({
    ...Object.fromEntries(files),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  expect(files.map(([name]) => name)).toContain('vitest.config.ts');
  expect(await project.node([join(root, 'node_modules/typescript/bin/tsc')])).toMatchObject({
    status: 0,
    output: '',
  });
});
