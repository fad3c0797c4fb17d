import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { runWith } from '../support/results.js';
import { createConsumer, expectOutcomesAsNamed } from './consumer.js';

const SETUP = { setupFiles: ['vitest-explain/setup'] };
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
      'jsdom@26',
      '@testing-library/jest-dom',
    ]),
  );

  test('runs on those versions', async () => {
    expect((await project.exec('vitest', ['--version'])).stdout).toMatch(
      new RegExp(`^vitest/${vitest}\\..* node-v${node}\\.`),
    );
  });

  test.for([SETUP, REPORTER])('does the main job with %j', async (config) => {
    const run = await project.run(config, ['main', 'node']);
    expectOutcomesAsNamed(run, 5);
    expect(run.output).toContain('[*].price is a string where a number is expected, in all 3 items');
    expect(run.output.includes('Failures by cause')).toBe(config === REPORTER);
  });

  test('changes no verdict, by either way of registering', async () => {
    project.copy('projects/verdicts');
    const count = Object.keys((await project.run({}, ['verdicts'])).results).length;
    for (const config of [SETUP, { setupFiles: ['./extend.js'], pool: 'vmThreads' }]) {
      expectOutcomesAsNamed(await project.run(config, ['verdicts']), count);
    }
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
    expectOutcomesAsNamed(run, 8);
    expect(run.output).toContain('.getAttribute("class") is "on", expected "off"');
  });

  test.for([SETUP, REPORTER])('works in Chromium with %j', async (config) => {
    project.copy('projects/browser');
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
        export default { test: { ...base.test, browser } };`,
    });
    expectOutcomesAsNamed(
      await runWith(project, config, ['--config=browser.config.js', 'main', 'browser.test']),
      8,
    );
  });

  test(`type-checks under TypeScript ${typescript} with skipLibCheck off`, async () => {
    project.copy('wrong-on-purpose/consumer');
    expect(await project.exec('tsc', [])).toMatchObject({ status: 0, output: '' });
  });
});
