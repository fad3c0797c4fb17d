import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { runPage } from './support/docs/run-page.js';

const root = fileURLToPath(new URL('..', import.meta.url));

// test/support/docs/examples.ts lists the fences that are run.
test.for(globSync(['README.md', 'docs/*.md'], { cwd: root }).toSorted())('%s', async (page) => {
  const written = readFileSync(join(root, page), 'utf8');
  const actual = await runPage(written);
  if (process.env.UPDATE_DOCS === '1') writeFileSync(join(root, page), actual);
  else expect(actual, `${page} shows other output; UPDATE_DOCS=1 rewrites it`).toBe(written);
});
