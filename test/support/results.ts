import { expect } from 'vitest';
import type { createProject } from './project.js';

/** A reporter that saves each test's errors as a reporter receives them. */
const RECORDER = `
import { writeFileSync } from 'node:fs';
export default class {
  onTestRunEnd(modules, unhandled) {
    const outside = modules.flatMap((module) => [module, ...module.children.allSuites()]).flatMap((suite) => suite.errors());
    writeFileSync('outside.json', JSON.stringify([...outside, ...unhandled]));
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const results = tests.map((test) => [test.name, { state: test.result().state, errors: test.result().errors ?? [] }]);
    writeFileSync('results.json', JSON.stringify(Object.fromEntries(results)));
  }
}`;

/** Vitest's `test` config. `plugin` adds the Vite plugin, with these options. */
export type Setup = { plugin?: object; [option: string]: unknown };

export const configWith = ({ plugin, ...test }: Setup) =>
  plugin
    ? `import explain from 'vitest-explain/plugin';
      export default { plugins: [explain(${JSON.stringify(plugin)})], test: ${JSON.stringify(test)} };`
    : `export default ${JSON.stringify({ test })};`;

/** Runs Vitest with this `test` config, and gives the run with each test's result by name. */
export async function runWith(
  project: ReturnType<typeof createProject>,
  test: Setup = {},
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
    /** The errors of files and suites, and the unhandled ones. */
    outside: JSON.parse(project.read('outside.json')),
    results: JSON.parse(project.read('results.json')) as Record<string, { state: string; errors }>,
  };
}

/** For a run of fixtures/projects/outside. */
export function expectOutsideExplained({ outside, output }) {
  const places = outside.map(
    ({ message, cause }) => /letter case[^]*received +"(.*)"/.exec(cause?.message ?? message)?.[1],
  );
  expect(places.toSorted(), output).toEqual(['after all', 'before all', 'loading', 'rejected', 'uncaught']);
  expect(output + JSON.stringify(outside)).not.toMatch(/__vitest_explain__|Serialized Error: \{ explanation/);
}
