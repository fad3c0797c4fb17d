import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const SCRIPT = `
import { birthDatesForAge, describeAge } from 'vitest-explain/age';
const texts = ['2000-06-15', '15 June 2000', '2000-06-15T00:30:00Z', '2000-06-15T23:30:00-10:00'];
const instant = new Date('2018-06-15T03:00:00Z');
console.log(JSON.stringify({
  texts: texts.map((born) => describeAge(born, '2018-06-14') + ' then ' + describeAge(born, '2018-06-15')),
  acrossClockChanges: describeAge('2011-03-01', '2012-01-01', { unit: 'days' }),
  latest: birthDatesForAge(18, '2018-06-15').latest,
  inUtc: describeAge('2000-06-15', instant, { timeZone: 'UTC' }),
  local: describeAge('2000-06-15', instant),
}));`;

test.for([
  ['Pacific/Kiritimati', '18'],
  ['Pacific/Apia', '18'],
  ['Europe/London', '18'],
  ['America/Los_Angeles', '17'],
  ['Pacific/Pago_Pago', '17'],
])('only a Date depends on the local zone, in %s', async ([TZ, local]) => {
  const { stdout } = await createProject({ 'ages.js': SCRIPT }).node(['ages.js'], { TZ });
  expect(JSON.parse(stdout)).toEqual({
    texts: Array(4).fill('17 then 18'),
    acrossClockChanges: '306',
    latest: '2000-06-15',
    inUtc: '18',
    local,
  });
});

const MIDNIGHT_SCRIPT = `
import { matchers } from 'vitest-explain';
const messageOf = (born, options) => matchers.toHaveAge.call({}, new Date(born), 99, { on: '2018', ...options }).message();
console.log(JSON.stringify([
  messageOf('2000-06-15'),
  messageOf('2000-06-15T00:00:01Z'),
  messageOf('2000-06-15', { timeZone: 'America/Lima' }),
]));`;

test.for([
  ['America/Lima', [true, false, false]],
  ['Asia/Tokyo', [false, false, false]],
])('a failure notes a Date at midnight UTC only if that moves its day, in %s', async ([TZ, noted]) => {
  const { stdout } = await createProject({ 'ages.js': MIDNIGHT_SCRIPT }).node(['ages.js'], { TZ });
  const note =
    'The birth date is at midnight UTC, which is the day before in the local time zone.\n' +
    "  To read it as 2000-06-15, use { timeZone: 'UTC' }.";
  expect(JSON.parse(stdout).map((message) => message.includes(note))).toEqual(noted);
});

test('the entry reaches no other package and nothing of Node', () => {
  const code = readFileSync(new URL('../../dist/age/index.js', import.meta.url), 'utf8');
  expect(code).toContain('function describeAge(');
  expect(code).not.toMatch(/^import\b|^export .* from |\b(?:import|require|getBuiltinModule)\(/m);
});
