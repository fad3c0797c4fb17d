import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

test('the manual has an example of every cause', () => {
  const ids = /type CauseId =([^;]*)/.exec(read('src/explain/types.ts'))[1].match(/[a-z-]+/g);
  const page = read('docs/causes.md');
  expect(ids.length).toBeGreaterThan(50);
  expect(ids.filter((id) => !page.includes(`\n${id}: `) && !page.includes(`\`${id}\``))).toEqual([]);
});
