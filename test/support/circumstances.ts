import { expect } from 'vitest';

const NOTE = /^ {2}(?:It was waiting|Line \d|The first|console\.|\d+ fake timer).*/gm;

/** The notes of each test in fixtures/projects/circumstances. The name of one that has none says so. */
const NOTES = {
  'the second await': ['It was waiting at line 11: const answer = await never();'],
  'a returned promise': ['It was waiting at line 16: return never();'],
  'an await in a loop, and none in a callback': [expect.stringContaining('line 21: await Promise.all(')],
  'fake timers': [expect.stringContaining('line 28: await new Promise('), '1 fake timer had yet to fire.'],
  'one that goes on later': [expect.stringContaining('line 33: await new Promise(')],
  'one that lets another go on': ['It was waiting at line 39: await Promise.all([tick(), never()]);'],
  'a branch without braces': ['It was waiting at line 66: if (await never())'],
  secrets: ["It was waiting at line 73: await never({ user: 'ada', password: <masked> }, <masked>);"],
  'a secret after its label': [
    'console.warn is mocked, and was called with ("Bad password:", "<masked>", "token: <masked>", "user: ada").',
  ],
  'calls of an earlier test': ['The first 2 calls were made before this test began.'],
  'calls from two steps': ['Line 10 of the test file led to call 1; line 11 to calls 2 and 3.'],
  'a silenced error': [
    'console.error is mocked, and was called twice, first with (RangeError("No such page"), { password: <masked> }).',
  ],
};

export function expectCircumstances(results) {
  expect(Object.keys(results)).toHaveLength(32);
  for (const [name, { state, errors }] of Object.entries<{ state; errors }>(results)) {
    const message = errors.at(-1)?.message ?? '';
    expect(state, `${name}: ${message}`).toBe(name.startsWith('passes: ') ? 'passed' : 'failed');
    const notes = (message.match(NOTE) ?? []).map((note) => note.trim());
    expect(notes, name).toEqual(/^(?:nothing|passes): /.test(name) ? [] : NOTES[name]);
  }
}
