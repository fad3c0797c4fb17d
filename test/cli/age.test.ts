import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const age = (...args: string[]) => createProject().cli(['age', ...args]);

test.for([
  [['1943', '2016-01-01'], '72-73'],
  [['1 May 1943', '2016-01-01'], '72'],
  [['--on', '2016-01-01', '1943'], '72-73'],
  [['--unit', 'months', '2005', '2006-05'], '4-16'],
  [['2000-02-29', '2001-02-28', '--leap-day=february-28'], '1'],
  [['01/05/1943', '2016-03-01', '--date-order', 'mdy'], '73'],
  [['1943', '2016-01-01', '--json'], '{"minAge":72,"maxAge":73,"range":"72-73"}'],
  [['1943', '2016-12-31', '--json'], '{"minAge":73,"maxAge":73,"range":"73","precise":73}'],
])('%j', async ([args, answer]) => {
  expect(await age(...args)).toMatchObject({ status: 0, stdout: `${answer}\n`, stderr: '' });
});

test('today is the day in --time-zone', async () => {
  const project = createProject({
    'clock.js': `globalThis.Date = class extends Date { constructor() { super('2018-06-15T03:00:00Z'); } };`,
  });
  const ageIn = (zone) =>
    project.node(['--import', './clock.js', project.cliPath, 'age', '2000-06-15', '--time-zone', zone]);
  expect((await ageIn('Asia/Tokyo')).stdout).toBe('18\n');
  expect((await ageIn('America/Lima')).stdout).toBe('17\n');
});

test('--help lists every flag', async () => {
  const { status, stdout } = await age('--help');
  expect(status).toBe(0);
  expect(stdout.match(/--[a-z-]+/g)).toEqual([
    '--on',
    '--unit',
    '--leap-day',
    '--time-zone',
    '--date-order',
    '--json',
    '--help',
  ]);
});

test.for([
  [[], 'Give a birth date, as in:'],
  [['1', 'May', '1943'], 'Expected one or two dates, but got 3. Quote a date with spaces'],
  [['May', '1943'], 'Got "May" and "1943" as two dates. Quote a date with spaces: "May 1943".'],
  [['May', '1943', '--on', '2016'], 'Quote a date with spaces: "May 1943".'],
  [['1943', '2015', '--on', '2016'], 'The reference date is given twice.'],
  [['01/05/1943'], 'Use --date-order dmy for 1 May, or --date-order mdy for 5 January.'],
  [['2020', '2010'], 'is before the birth date "2020"'],
  [['1943', '--leap-day', 'never'], '--leap-day must be one of march-1, february-28, not "never".'],
  [['1943', '--units', 'days'], 'Unknown option --units. Did you mean --unit?'],
  [['1943', '--unit'], "Option '--unit <value>' argument missing"],
  [['1943', '--json=no'], "Option '--json' does not take an argument"],
])('refuses %j', async ([args, message]) => {
  expect(await age(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
