import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { run } from '../support/project.js';
import { runWith } from '../support/results.js';
import { createConsumer, expectOutcomesAsNamed, INSTALL_ENV } from './consumer.js';

const REPORTER = { reporters: ['vitest-explain/reporter'] };

test("works in pnpm's strict layout, with the oldest Vitest", async () => {
  const project = createConsumer();
  project.write({ '.npmrc': 'hoist=false\n' });
  await project.install('npx', ['--yes', 'pnpm@10', 'add', '--save-dev', inject('tarball'), 'vitest@4.0']);
  expectOutcomesAsNamed(await project.run(REPORTER, ['main', 'node']), 6);
  project.copy('projects/verdicts');
  const count = Object.keys((await project.run({}, ['verdicts'])).results).length;
  expectOutcomesAsNamed(await project.run({ setupFiles: ['./extend.js'] }, ['verdicts']), count);
  expect(await project.exec('vitest-explain', ['vars', 'main.test.js'])).toMatchObject({ status: 0 });
});

test('works under Yarn PnP on Node 20, with the plugin', async () => {
  const tools = createConsumer();
  await tools.install('npm', ['install', '@yarnpkg/cli-dist@4', 'node@20']);
  const registry = await tools.exec('npm', ['config', 'get', 'registry'], INSTALL_ENV);
  const project = createConsumer();
  const yarn = (args: string[]) =>
    run('yarn', args, {
      cwd: project.root,
      env: {
        ...INSTALL_ENV,
        PATH: [join(tools.root, 'node_modules/.bin'), process.env.PATH].join(delimiter),
        YARN_NPM_REGISTRY_SERVER: registry.stdout.trim(),
        YARN_GLOBAL_FOLDER: join(tools.root, 'yarn'),
        YARN_ENABLE_TELEMETRY: 'false',
      },
    });
  project.write({
    'yarn.lock': '',
    'operands.test.js': `import { expect, test } from 'vitest';
      const cart = { count: 3 };
      test('explained: operands', () => expect(cart.count).toBe(4));`,
    // The first is long enough for the faster way of parsing, and the second is parsed in a child process.
    'src/long.ts': `${'// padding\n'.repeat(40_000)}let spare;`,
    'src/deep.ts': `import { used } from './used.js'; export default ${'['.repeat(900)}used${']'.repeat(900)};`,
    'src/used.ts': 'export const used = 1;',
    'tsconfig.json': '{ "include": ["src"] }',
  });
  const added = await yarn(['add', '--dev', `vitest-explain@file:${inject('tarball')}`, 'vitest@4', 'vite']);
  expect(added.status, added.output).toBe(0);
  const versions = await yarn(['node', '-p', '`${process.version} PnP ${process.versions.pnp}`']);
  expect(versions.stdout).toMatch(/^v20\.\S+ PnP \d/);

  const vitest = (args: string[] = []) => yarn(['vitest', 'run', ...args]);
  const tests = await runWith({ ...project, vitest }, { plugin: {} }, ['main', 'node', 'operands']);
  expectOutcomesAsNamed(tests, 7);
  expect(tests.results['explained: operands'].errors[0].message).toMatch(/^cart\.count is 3, expected 4/);

  const vars = await yarn(['vitest-explain', 'vars']);
  expect(vars).toMatchObject({ status: 1, stdout: expect.stringMatching(/spare[^]*3 files/) });
  const xref = await yarn(['vitest-explain', 'xref', 'src/*.ts']);
  expect(xref).toMatchObject({ status: 0, stdout: expect.stringContaining('used') });
  expect((await yarn(['vitest-explain', 'age', '1943', '2016-01-01'])).stdout).toBe('72-73\n');
});

test('installs from a git URL', async () => {
  const project = createConsumer();
  await project.install('npm', ['install', '--save-dev', `git+${pathToFileURL(process.cwd())}`, 'vitest@4']);
  expectOutcomesAsNamed(await project.run(REPORTER, ['main']), 5);
  expect((await project.exec('vitest-explain', ['age', '1943', '2016-01-01'])).stdout).toBe('72-73\n');
});

test('publint finds nothing', async () => {
  const { status, output } = await run('node_modules/.bin/publint', ['run', inject('tarball'), '--strict'], {
    cwd: process.cwd(),
  });
  expect({ status, output }).toEqual({ status: 0, output: expect.stringContaining('All good') });
});
