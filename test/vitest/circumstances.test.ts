import { expect, test } from 'vitest';
import { expectCircumstances } from '../support/circumstances.js';
import { createProject } from '../support/project.js';
import { runWith } from '../support/results.js';

test.for([{}, { pool: 'vmThreads' }])('what else happened in a test is told, under %j', async (setup) => {
  const { results } = await runWith(createProject('projects/circumstances'), { plugin: {}, ...setup });
  expectCircumstances(results);
  expect(results['the second await'].errors[0].message).toMatch(/^Test timed out in 100ms.\nIf this is/);
});

test('a spy or a wait does not join the line above it, where there are no semicolons', async () => {
  const project = createProject({
    'a.test.js': `import { expect, test, vi } from 'vitest'
      test('passes', async () => {
        const clock = { now: () => 1 }
        vi.spyOn(clock, 'now').mockReturnValue(2)
        const seen = []
        ;[3].forEach((n) => seen.push(n))
        if (seen.length > 1) await seen.push(4)
        else await seen.push(5)
        switch (seen.length) {
          case 2: await seen.push(6)
        }
        outer: for (const n of await [7, 8]) { if (n === 7) continue outer; else if (n) if (await n) await seen.push(n) }
        if (seen.length === 0) return
        expect([clock.now(), ...seen]).toEqual([2, 3, 5, 6, 8]) // to the end
      })`,
  });
  const { results, output } = await runWith(project, { plugin: {} });
  expect(results.passes.state, output).toBe('passed');
});

test('a hook sees the stock message of a timeout, and the digest keeps timeouts together', async () => {
  const project = createProject({
    'a.test.js': `import { afterEach, expect, test } from 'vitest';
      const seen = [];
      afterEach(({ task }) => void seen.push(task.result.errors?.[0].message));
      test('a', async () => { await new Promise(() => {}); }, 50);
      test('b', async () => { await new Promise(Boolean); }, 50);
      test('passes', () => expect(seen).toEqual(Array(2).fill(expect.stringMatching(/^Test.*\\n.*"testTimeout".$/))));`,
  });
  const { output } = await runWith(project, { plugin: {} });
  expect(output).toContain('2 failed | 1 passed');
  expect(output).toMatch(/2 tests in 1 file: .*timed out/);
  expect(output).toMatch(/line 4: await new[^]*line 5: await new/);
});

test('a file that is not there gets the names in its folder', async () => {
  const project = createProject({
    'out/index.mjs': '',
    'out/meta.json': '',
    'a.test.js': `import { existsSync, readFileSync } from 'node:fs';
      import { expect, test } from 'vitest';
      const at = (path) => import.meta.dirname + '/' + path;
      test('sought', () => expect(existsSync(at('out/index.js'))).toBe(true));
      test('read', () => expect(readFileSync(at('out/index.js'), 'utf8')).toBe(''));
      test('no folder', () => expect(existsSync(at('dist/index.js'))).toBe(true));
      test('a mock', () => expect({ existsSync: () => false }.existsSync(at('out/meta.json'))).toBe(true));`,
  });
  const { results } = await runWith(project, { plugin: {} });
  const listing = (name) => /The folder.*/.exec(results[name].errors[0].message)?.[0];
  const names = 'The folder of that path has "index.mjs" and "meta.json".';
  expect(['sought', 'read', 'no folder', 'a mock'].map(listing)).toEqual([
    names,
    names,
    undefined,
    undefined,
  ]);
});
