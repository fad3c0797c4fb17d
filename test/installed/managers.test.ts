import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { run } from '../support/project.js';
import { createConsumer, expectOutcomesAsNamed } from './consumer.js';

const REPORTER = { reporters: ['vitest-explain/reporter'] };

test("works in pnpm's strict layout, with the oldest Vitest", async () => {
  const project = createConsumer();
  project.write({ '.npmrc': 'hoist=false\n' });
  await project.install('npx', ['--yes', 'pnpm@10', 'add', '--save-dev', inject('tarball'), 'vitest@4.0']);
  expectOutcomesAsNamed(await project.run(REPORTER, ['main', 'node']), 5);
  project.copy('projects/verdicts');
  const count = Object.keys((await project.run({}, ['verdicts'])).results).length;
  expectOutcomesAsNamed(await project.run({ setupFiles: ['./extend.js'] }, ['verdicts']), count);
  expect(await project.exec('vitest-explain', ['vars', 'main.test.js'])).toMatchObject({ status: 0 });
});

test('installs from a git URL', async () => {
  const project = createConsumer();
  await project.install('npm', ['install', '--save-dev', `git+${pathToFileURL(process.cwd())}`, 'vitest@4']);
  expectOutcomesAsNamed(await project.run(REPORTER, ['main']), 4);
  expect((await project.exec('vitest-explain', ['age', '1943', '2016-01-01'])).stdout).toBe('72-73\n');
});

test('publint finds nothing', async () => {
  const { status, output } = await run('node_modules/.bin/publint', ['run', inject('tarball'), '--strict'], {
    cwd: process.cwd(),
  });
  expect({ status, output }).toEqual({ status: 0, output: expect.stringContaining('All good') });
});
