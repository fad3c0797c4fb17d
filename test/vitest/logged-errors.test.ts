import { beforeAll, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { configWith } from '../support/results.js';

const FILES = {
  'server.js': `function nameOf(request) {
  const { body } = request;
  const fallback = 'nobody';

  return body.name ?? fallback;
}
export function handle(request) {
  try {
    return { status: 201, name: nameOf(request) };
  } catch (error) {
    console.error(error);
    return { status: 503 };
  }
}`,
  'server.test.js': `import { expect, test } from 'vitest';
    import { handle } from './server.js';
    const warn = async (text) => (console.warn(text), await new Promise((resolve) => setTimeout(resolve)));
    test('passes', () => warn('This API is deprecated'));
    test('a caught error', () => expect(handle({}).status).toBe(201));
    test('after a usual warning', async () => {
      await warn('This API is deprecated');
      await warn('\\u001b[31mThe cache is stale\\u0007');
      expect(1).toBe(2);
    });
    test('nothing: a usual warning', async () => {
      await warn('This API is deprecated');
      expect(3).toBe(4);
    });
    test('nothing: standard output', () => {
      console.log('Starting');
      expect(5).toBe(6);
    });
    test('nothing: the error itself', () => {
      const error = new Error('Gave up');
      console.error(error);
      throw error;
    });
    test.concurrent('nothing: a concurrent test', () => {
      console.error('Whose is this?');
      expect(7).toBe(8);
    });`,
};

const runWith = (config: string) => createProject({ ...FILES, 'vitest.config.js': config }).vitest([]);
const failuresIn = (output: string): string[] => output.split(/^ FAIL /m).slice(1);

let failures: string[];
const failureOf = (name: string) => failures.find((block) => block.split('\n')[0].endsWith(name));

beforeAll(async () => {
  failures = failuresIn((await runWith(configWith({ plugin: { showAll: true } }))).output);
});

test('an error that the code has caught and logged stands under the failure, with its line', () => {
  expect(failureOf('a caught error')).toMatch(
    /The test wrote to stderr: TypeError: Cannot read properties of undefined \(reading 'name'\)\n\n {2}The error came by way of server\.js:5\n/,
  );
  expect(failureOf('a caught error')).toContain('The received 503 is written at');
});

test('what passing tests write too is skipped, and the text stays text', () => {
  expect(failureOf('after a usual warning')).toContain(
    'The test wrote to stderr: The cache is stale\\u0007\n',
  );
});

test('a near miss gets no such line', () => {
  const misses = failures.filter((block) => block.split('\n')[0].includes('nothing: '));
  expect(misses).toHaveLength(4);
  expect(misses.join()).not.toContain('wrote to stderr');
});

test.for(['silent: true', 'onConsoleLog: () => false'])('logs stay hidden under %s', async (option) => {
  const { output } = await runWith(
    `import explain from 'vitest-explain/plugin';\nexport default { plugins: [explain()], test: { ${option} } };`,
  );
  expect(failuresIn(output).length).toBeGreaterThan(0);
  expect(output).not.toMatch(/wrote to stderr|stderr \|/);
});
