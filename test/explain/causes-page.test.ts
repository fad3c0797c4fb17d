import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import nearMisses from '../../fixtures/failures/near-misses.mjs';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const ids = /type CauseId =([^;]*)/.exec(read('src/explain/types.ts'))[1].match(/[a-z-]+/g);
const page = read('docs/causes.md');

test('the manual has an example of every cause', () => {
  expect(ids.length).toBeGreaterThan(50);
  expect(ids.filter((id) => !page.includes(`\n${id}: `) && !page.includes(`\`${id}\``))).toEqual([]);
});

test('every cause has a near miss, which forbids the words that the manual shows for it', () => {
  const example = (id) => (page.split(`\n${id}: `)[1] ?? '').split('\n')[0] || page.split(`\`${id}\``)[1];
  const guarded = (id) => nearMisses.some(({ cause, omits }) => cause === id && omits[0].test(example(id)));
  expect(ids.filter((id) => !guarded(id))).toEqual([]);
});
