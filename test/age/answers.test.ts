import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ageDetails, birthDatesForAge, describeAge } from '../../dist/age/index.js';
import { fixture } from '../support/project.js';

afterEach(() => vi.useRealTimers());

test.for(JSON.parse(readFileSync(fixture('ages/known-answers.json'), 'utf8')))(
  '$why',
  ({ born, on, options, range }) => {
    const [minAge, maxAge = minAge] = range.split('-').map(Number);
    const precise = minAge === maxAge ? minAge : undefined;
    expect(describeAge(born, on, options)).toBe(range);
    expect(ageDetails(born, on, options)).toStrictEqual({ minAge, maxAge, range, precise });
  },
);

test('spans that overlap give a minimum of 0', () => {
  expect(describeAge('2020', '2020-03', { unit: 'days' })).toBe('0-90');
  expect(describeAge('2020-03-31', '2020-03', { unit: 'days' })).toBe('0');
});

test('a reference certainly before the birth is refused', () => {
  expect(() => describeAge('2020-01-01', 2019)).toThrow(
    new RangeError(
      'The reference date 2019 (2019-01-01 to 2019-12-31) is before the birth date "2020-01-01", so there is no age yet.',
    ),
  );
});

test('today is read at each call', () => {
  vi.setSystemTime(new Date(2018, 5, 14, 23, 59));
  expect(describeAge('2000-06-15')).toBe('17');
  vi.useFakeTimers({ now: new Date(2018, 5, 15) });
  expect(describeAge('2000-06-15')).toBe('18');
  expect(birthDatesForAge(18).latest).toBe('2000-06-15');
});

test('timeZone decides which day today is, on a fake clock at zero too', () => {
  vi.useFakeTimers({ now: 0 });
  expect(describeAge('1960-01-01', undefined, { timeZone: 'Asia/Tokyo' })).toBe('10');
  expect(describeAge('1960-01-01', undefined, { timeZone: 'America/Lima' })).toBe('9');
});

describe('birthDatesForAge', () => {
  const february28 = { leapDay: 'february-28' };
  test.for([
    ['an ordinary day', 18, '2024-06-15', {}, '2005-06-16', '2006-06-15'],
    ['a newborn', 0, '2024-06-15', {}, '2023-06-16', '2024-06-15'],
    ['on a leap day', 18, '2024-02-29', {}, '2005-03-01', '2006-02-28'],
    ['a leap-day birth is not yet 18', 18, '2022-02-28', {}, '2003-03-01', '2004-02-28'],
    ['so it is the oldest at 17', 17, '2022-02-28', {}, '2004-02-29', '2005-02-28'],
    ['unless its birthday is the 28th', 18, '2022-02-28', february28, '2003-03-01', '2004-02-29'],
    ['weeks', 2, '2024-01-31', { unit: 'weeks' }, '2024-01-11', '2024-01-17'],
    ['throughout a partial reference', 18, '2024-06', {}, '2005-07-01', '2006-06-01'],
  ])('%s', ([, age, on, options, earliest, latest]) => {
    expect(birthDatesForAge(age, on, options)).toStrictEqual({ earliest, latest });
  });

  test.for([
    [-1, '2024', 'The age must be a whole number, 0 or more, not -1.'],
    [1.5, '2024', 'The age must be a whole number, 0 or more, not 1.5.'],
    [
      18,
      '202X',
      'No birth date gives an age of 18 years throughout "202X". Give the reference date to the day.',
    ],
    [
      2024,
      '2024-06-15',
      'The birth dates for an age of 2,024 years on "2024-06-15" start before the year 0000.',
    ],
  ])('refuses %s on %s', ([age, on, message]) => {
    expect(() => birthDatesForAge(age, on)).toThrow(new RangeError(message));
  });
});

test.for([
  [{ units: 'days' }, 'Unknown option "units". Did you mean unit?'],
  [{ unit: 'hours' }, 'unit must be one of years, months, weeks, days, not "hours".'],
  [{ leapDay: null }, 'leapDay must be one of march-1, february-28, not null.'],
  [{ dateOrder: 'ymd' }, 'dateOrder must be one of dmy, mdy, not "ymd".'],
  [
    { timeZone: 'Mars/Tharsis' },
    'timeZone must be an IANA name, such as Europe/London or UTC, not "Mars/Tharsis".',
  ],
  ['days', 'The options must be an object, not "days".'],
])('refuses the options %j', ([options, message]) => {
  expect(() => describeAge('1943', '2016', options)).toThrow(message);
});

test('options in the place of the reference date are pointed out', () => {
  expect(() => describeAge('1943', { unit: 'days' })).toThrow(
    'Options come after it; pass undefined for today.',
  );
});
