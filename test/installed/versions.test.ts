import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import rows, { prelude } from '../../fixtures/everyday/operands.mjs';
import { expectCircumstances } from '../support/circumstances.js';
import { expectRow, testFileOf } from '../support/everyday.js';
import { expectTransformChangesNothing } from '../support/generated-expressions.js';
import { fixture } from '../support/project.js';
import { expectOutsideExplained, runWith } from '../support/results.js';
import { createConsumer, expectOutcomesAsNamed } from './consumer.js';

const SETUP = { setupFiles: ['vitest-explain/setup'] };
const PLUGIN = { plugin: {} };
const REPORTER = { reporters: ['vitest-explain/reporter'] };

function chromium() {
  const found =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync);
  if (!found) throw new Error('These tests need Chromium. Put it on PATH, or set CHROMIUM to its path.');
  return found;
}

describe.for([
  { vitest: '4', node: '20', typescript: '5' },
  { vitest: '5', node: '24', typescript: '7' },
])('Vitest $vitest on Node $node', ({ vitest, node, typescript }) => {
  const project = createConsumer();
  beforeAll(() =>
    project.install('npm', [
      'install',
      '--save-dev',
      inject('tarball'),
      `vitest@${vitest}`,
      `@vitest/browser-playwright@${vitest}`,
      `node@${node}`,
      `@types/node@${node}`,
      `typescript@${typescript}`,
      'playwright',
      'zod@4',
      'jsdom@26',
      '@testing-library/jest-dom',
    ]),
  );

  test('runs on those versions', async () => {
    expect((await project.exec('vitest', ['--version'])).stdout).toMatch(
      new RegExp(`^vitest/${vitest}\\..* node-v${node}\\.`),
    );
  });

  test.for([PLUGIN, SETUP, REPORTER])('does the main job with %j', async (config) => {
    const run = await project.run(config, ['main', 'node']);
    expectOutcomesAsNamed(run, 6);
    expect(run.output).toContain('[*].price is a string where a number is expected, in all 3 items');
    expect(run.output.includes('Failures by cause')).toBe(config !== SETUP);
  });

  test('changes no verdict, by the plugin or by expect.extend', async () => {
    project.copy('projects/verdicts');
    const files = ['verdicts', 'stock-errors'];
    const count = Object.keys((await project.run({}, files)).results).length;
    for (const config of [PLUGIN, { setupFiles: ['./extend.js'], pool: 'vmThreads' }]) {
      expectOutcomesAsNamed(await project.run(config, files), count);
    }
  });

  test('shows operands as it does everywhere', async () => {
    project.write({ 'rows.test.ts': testFileOf(rows, prelude) });
    const { results } = await project.run(PLUGIN, ['rows.test']);
    for (const row of rows) expectRow(row, results[row.name]);
  });

  test('shows source lines as it does everywhere', async () => {
    project.copy('projects/source-lines');
    const { output } = await project.run({ plugin: { showAll: true } }, ['--dir=test']);
    for (const line of readFileSync(fixture('golden/source-lines.txt'), 'utf8').match(/^ .*/gm))
      expect(output).toContain(line);
  });

  test('tells what else happened in a test as it does everywhere', async () => {
    project.copy('projects/circumstances');
    // Vitest 5 clears mocks between tests unless it is told not to.
    expectCircumstances((await project.run({ ...PLUGIN, clearMocks: false }, ['--dir=events'])).results);
  });

  // The suite itself runs this on the other Node.
  test.runIf(node !== '20')('the transform changes nothing', () => expectTransformChangesNothing(project));

  test('explains errors outside tests, in projects that do not inherit the plugin', async () => {
    project.copy('projects/outside');
    const projects = [{ extends: false, test: { include: ['outside*.test.js'] } }];
    expectOutsideExplained(await project.run({ ...PLUGIN, projects }, []));
  });

  test('groups failures as it does everywhere', async () => {
    project.copy('projects/shop');
    const { stdout } = await project.run({ ...REPORTER, retry: 1, include: ['[ab].test.js'] }, []);
    await expect(/ Failures by cause[^]*?(?=\n Test Files)/.exec(stdout)?.[0]).toMatchFileSnapshot(
      '../../fixtures/golden/digest.txt',
    );
  });

  test('works in jsdom, beside jest-dom, with globals and fake timers', async () => {
    const config = {
      environment: 'jsdom',
      globals: true,
      setupFiles: ['@testing-library/jest-dom/vitest', ...SETUP.setupFiles],
    };
    const run = await project.run(config, ['dom', 'main']);
    expectOutcomesAsNamed(run, 9);
    expect(run.output).toContain('.getAttribute("class") is "on", expected "off"');
  });

  test.for([PLUGIN, SETUP])('works in Chromium with %j', async (config) => {
    project.copy('projects/browser');
    project.copy('projects/outside');
    const launchOptions = {
      executablePath: chromium(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--no-first-run',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
      ],
    };
    project.write({
      'browser.config.js': `import { playwright } from '@vitest/browser-playwright';
        import base from './vitest.config.js';
        const provider = playwright(${JSON.stringify({ launchOptions })});
        const browser = { enabled: true, headless: true, screenshotFailures: false, provider, instances: [{ browser: 'chromium' }] };
        export default { ...base, test: { ...base.test, browser } };`,
    });
    const run = await runWith(project, config, [
      '--config=browser.config.js',
      'main',
      'browser.test',
      'outside',
    ]);
    expectOutcomesAsNamed(run, 12);
    expectOutsideExplained(run);
    expect(run.output.includes('button = <button>Pay</button>')).toBe(config === PLUGIN);
  });

  test(`type-checks under TypeScript ${typescript} with skipLibCheck off`, async () => {
    project.copy('wrong-on-purpose/consumer');
    for (const config of ['tsconfig.json', 'tsconfig.plugin.json']) {
      expect(await project.exec('tsc', ['-p', config])).toMatchObject({ status: 0, output: '' });
    }
  });
});
