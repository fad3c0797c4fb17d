import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

/** Stands where the real matchers do: in a package, with `testLocals` loaded by Node's own `require`. */
const MATCHER = `
const load = () => process.getBuiltinModule('node:module').createRequire(import.meta.url)('../parts/vars.cjs');
export const matchers = {
  toBeTheLocals(expected) {
    const actual = load().testLocals()?.map(({ name, value }) => [name, value]);
    return { pass: this.equals(actual, expected && Object.entries(expected)), message: () => 'locals: ' + this.utils.stringify(actual) };
  },
};`;

/** A project with its own copy of the package, at `home`. */
function projectWithPackageAt(home: string) {
  const project = createProject('wrong-on-purpose/live');
  cpSync(join(project.cliPath, '../../..'), join(project.root, home), { recursive: true });
  project.write({
    [`${home}/dist/probe/matchers.js`]: MATCHER,
    'setup.js': `import { expect } from 'vitest'; import { matchers } from './${home}/dist/probe/matchers.js'; expect.extend(matchers);`,
    'vitest.config.js': `export default { test: { setupFiles: ['./setup.js'] } };`,
  });
  return project;
}

test.for([
  ['forks', 'node_modules/installed'],
  ['threads', 'node_modules/installed'],
  ['vmThreads', 'node_modules/installed'],
  ['forks', 'linked'],
])('live values in the %s pool, with the package at %s', async ([pool, home]) => {
  const { output, status } = await projectWithPackageAt(home).vitest(['--pool', pool]);
  expect(output).toContain('Tests  24 passed (24)');
  expect(status).toBe(0);
});

test.for(['forks', 'threads'])(
  'v8 coverage is the same with and without live values, in %s',
  async (pool) => {
    const project = createProject({
      'sign.js': `export function sign(n, look) {\n  look();\n  if (n > 0) return 1;\n  if (n < 0) return -1;\n  return 0;\n}\n`,
      'sign.test.js': `
      import { expect, test } from 'vitest';
      import { lexicalsOf } from 'vitest-explain/vars';
      import { sign } from './sign.js';
      test('sign', () => {
        const look = process.env.LOOK ? lexicalsOf : () => {};
        expect([sign(1, () => {}), sign(2, look), sign(0, look), sign(3, () => {})]).toEqual([1, 1, 0, 1]);
      });`,
    });
    const countsWith = async (env) => {
      const run = await project.vitest(['--pool', pool, '--coverage', '--coverage.reporter=json'], env);
      expect(run.status, run.output).toBe(0);
      const { s, b, f } = JSON.parse(project.read('coverage/coverage-final.json'))[
        join(project.root, 'sign.js')
      ];
      return { s, b, f };
    };
    const undisturbed = await countsWith({});
    expect(Object.values(undisturbed.s)).toEqual([4, 4, 3, 1, 0, 1]);
    expect(await countsWith({ LOOK: '1' })).toEqual(undisturbed);
  },
);
