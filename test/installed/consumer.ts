import { cpSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { createProject, fixture, run } from '../support/project.js';
import { runWith } from '../support/results.js';

/** The user's own registry and proxy settings, without the variables of the npm script that is running. */
export const INSTALL_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|.*proxy|cache))|VITEST|NODE_ENV)/.test(name),
  ),
);

/** A project of its own, outside this one, that gets everything from a package manager. */
export function createConsumer() {
  const project = createProject('projects/consumer');
  const PATH = [join(project.root, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const exec = (command: string, args: string[], env = {}) =>
    run(command, args, { cwd: project.root, env: { ...env, PATH } });
  const consumer = {
    ...project,
    exec,
    copy: (folder: string) => cpSync(fixture(folder), project.root, { recursive: true }),
    vitest: (args: string[] = [], env = {}) => exec('vitest', ['run', ...args], env),
    async install(command: string, args: string[]) {
      const { status, output } = await exec(command, args, INSTALL_ENV);
      expect(status, output).toBe(0);
    },
    run: (config: object, files: string[]) => runWith(consumer, config, files),
  };
  return consumer;
}

/** Each test's name says what must come of it. */
export function expectOutcomesAsNamed({ results, output }, count: number) {
  const outcomes = Object.entries(results).map(([name, { state, errors }]) => {
    const message = errors[0]?.message ?? '';
    const record = errors[0]?.explanation ?? errors[0]?.diffOptions?.explanation;
    const failure =
      record && record.ownMessage === undefined
        ? 'explained'
        : message.includes('needs Node')
          ? 'refused'
          : 'untouched';
    return [name, state === 'passed' ? 'passes' : state === 'skipped' ? state : failure];
  });
  expect(outcomes, output).toEqual(Object.keys(results).map((name) => [name, name.split(':')[0]]));
  expect(outcomes, output).toHaveLength(count);
  expect(output).not.toMatch(/❯ .*vitest-explain\/dist/);
}
