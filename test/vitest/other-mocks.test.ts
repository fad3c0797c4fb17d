import { beforeAll, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { runWith } from '../support/results.js';

const NOTE = /(?<=^ {2})(?:The mock |Call 1 was|[\w.]+ (?:is mocked, and )?was called with).*/gm;

let run;
const notesOf = (name: string) => run.results[name].errors[0].message.match(NOTE) ?? [];

beforeAll(async () => {
  run = await runWith(createProject('projects/collaborators'), { plugin: { showAll: true } });
});

test.for([
  [
    'a mock without an implementation',
    'The mock repo.save had no result set, and gave undefined to users.js:2.',
  ],
  [
    'a result that is used up',
    'The mock repo.find had no result set for call 2, and gave undefined to users.js:9.',
  ],
  ['an automock', 'The mock directory.lookUp had no result set, and gave undefined to users.js:9.'],
  ['an automock that an earlier test has called', 'Call 1 was made before this test began.'],
  [
    'an error that went to next',
    `onError was called with TypeError("Cannot read properties of undefined (reading 'name')").`,
  ],
  ['an error with a secret', 'log.error was called with Error("Wrong password: <masked>").'],
  ['an error with a key from the environment', 'log.error was called with Error(<masked>).'],
  ['a hidden message before a throw', 'console.error is mocked, and was called with ("No such option").'],
])('%s is told', ([name, note]) => expect(notesOf(name)).toEqual([note]));

test('an error that went to a mock gets its source lines', () => {
  expect(run.output).toMatch(/onError was called with[^❯]*The error came by way of users\.js:19\n/);
});

test('a near miss gets no note', () => {
  const misses = Object.keys(run.results).filter((name) => name.startsWith('nothing: '));
  expect(misses).toHaveLength(8);
  expect(misses.flatMap(notesOf)).toEqual([]);
  expect(run.results['passes: vi.mocked on a module'].state).toBe('passed');
});
