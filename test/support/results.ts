import type { createProject } from './project.js';

/** A reporter that saves each test's errors as a reporter receives them. */
const RECORDER = `
import { writeFileSync } from 'node:fs';
export default class {
  onTestRunEnd(modules) {
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const results = tests.map((test) => [test.name, { state: test.result().state, errors: test.result().errors ?? [] }]);
    writeFileSync('results.json', JSON.stringify(Object.fromEntries(results)));
  }
}`;

export const configWith = (test: object) => `export default ${JSON.stringify({ test })};`;

/** Runs Vitest with this `test` config, and gives the run with each test's result by name. */
export async function runWith(
  project: ReturnType<typeof createProject>,
  test: object = {},
  args: string[] = [],
  env = {},
) {
  const { reporters = ['default'] } = test as { reporters?: unknown[] };
  project.write({
    'recorder.js': RECORDER,
    'vitest.config.js': configWith({ ...test, reporters: [...reporters, './recorder.js'] }),
  });
  const run = await project.vitest(args, env);
  return {
    ...run,
    results: JSON.parse(project.read('results.json')) as Record<string, { state: string; errors }>,
  };
}
