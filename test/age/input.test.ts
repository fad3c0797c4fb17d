import { runInNewContext } from 'node:vm';
import { Temporal } from 'temporal-polyfill';
import { Temporal as AllCalendars } from 'temporal-polyfill/full';
import { expect, test } from 'vitest';
import { ageDetails, describeAge } from '../../dist/age/index.js';

const END = Temporal.PlainDate.from('9999-12-31');

/** The days that an input stands for, seen through its age in days. */
function spanOf(input, options = {}) {
  const { minAge, maxAge } = ageDetails(input, END, { unit: 'days', ...options });
  return [...new Set([maxAge, minAge])].map((days) => END.subtract({ days }).toString()).join(' to ');
}

const FORMS = {
  '1943-05-01': [
    ' 1943 - 5 - 1\n',
    '1943/5/1',
    '1943.05.01',
    '1943 5 1',
    '19430501',
    '1943–05–01',
    '\u200e１９４３-05-01\u00a0',
    '1 MAY 1943',
    'may 1,1943',
    '1st of May, 1943',
    '1. May 1943.',
    '01-May-1943',
    '01MAY1943',
    '1943 May 1',
    'Sat May 01 1943',
    '1943-05-01T23:30:00-08:00',
    '1943-05-01T00:00:00.000+14:00',
    '1943-05-01t00:10z',
    '1943-05-01 23:59:60',
    '19430501T101010Z',
    '1943-05-01T00:30+02:00[Europe/Paris]',
    '+001943-05-01T00:00Z',
    'May 1, 1943, 9:30 PM',
    'May 1, 1943 at 9:30 p.m. EDT',
    '1 May 1943 9pm',
    'Sat May 01 1943 23:00:00 GMT+0200 (Central European Summer Time)',
    'Sat May  1 23:00:00 UTC 1943',
    '1943-05-01 23:00:00 -0800 PST',
    '1943-05-01+02:00',
    '1943-05-01Z',
    new Date(1943, 4, 1, 23, 59),
    runInNewContext('new Date(1943, 4, 1)'),
    Temporal.PlainDate.from('1943-05-01'),
    Temporal.PlainDateTime.from('1943-05-01T23:00'),
    Temporal.ZonedDateTime.from('1943-05-01T01:00[Asia/Tokyo]'),
    AllCalendars.PlainDate.from('1943-05-01').withCalendar('hebrew'),
  ],
  '1943-05-13': ['13/05/1943', '5/13/1943', '13.5.1943', '13-5-1943'],
  '1943-05-05': ['05/05/1943', '5/05/1943'],
  '1943-09-03': ['Sept. 3, 1943', '3rd september 1943', '3 SEP 1943'],
  '1943-05-01 to 1943-05-31': [
    '1943-05',
    '1943/5',
    '5/1943',
    'May 1943',
    '1943-05-XX',
    Temporal.PlainYearMonth.from('1943-05'),
  ],
  '1943-01-01 to 1943-12-31': ['1943', 1943, '1943-XX-XX', '1943/1943'],
  '1940-01-01 to 1949-12-31': ['194X', '194x', '1940 / 1949'],
  '1900-01-01 to 1999-12-31': ['19XX', '190X/199X'],
  '1940-05-01 to 1941-02-03': ['1940-05/1941-02-03', 'May 1940/3 Feb 1941'],
  '0050-06-15': ['0050-06-15', '15 June 0050', '15/6/0050', Temporal.PlainDate.from('0050-06-15')],
  '0742-01-01 to 0742-12-31': [742, '742'],
  '0000-02-29': ['0000-02-29'],
  '2023-09-16 to 2023-10-15': [
    AllCalendars.PlainYearMonth.from({ calendar: 'hebrew', year: 5784, month: 1 }),
  ],
};

test.for(Object.entries(FORMS))('the forms of %s', ([span, inputs]) => {
  for (const input of inputs) expect(spanOf(input), String(input)).toBe(span);
});

test('dateOrder leaves a date that starts with its year alone', () => {
  expect(spanOf('1943-05-01', { dateOrder: 'dmy' })).toBe('1943-05-01');
});

test('timeZone applies to instants, and not to text', () => {
  const text = '1943-05-01T23:30:00Z';
  const spans = [new Date(text), Temporal.Instant.from(text), text].map((input) =>
    spanOf(input, { timeZone: 'Asia/Tokyo' }),
  );
  expect(spans).toEqual(['1943-05-02', '1943-05-02', '1943-05-01']);
});

test.for([
  ['2001-02-29', 'there is no day 29 in February 2001, which has 28 days.'],
  ['1900-02-29', 'there is no day 29 in February 1900'],
  ['31/04/1943', 'there is no day 31 in April 1943'],
  ['1943-05-00', 'there is no day 0 in May 1943'],
  ['2000-13', 'there is no month 13.'],
  ['1943-13-05', 'there is no month 13.'],
  ['14/13/1943', 'neither 14 nor 13 is a month.'],
  ['', 'it is empty.'],
  [
    '01/05/1943',
    "it is ambiguous: day or month first? Use { dateOrder: 'dmy' } for 1 May, or { dateOrder: 'mdy' } for 5 January.",
  ],
  ['01.05.1943', 'it is ambiguous'],
  [
    '16-07-68',
    '68 would be a two-digit year, which has no century. Write all four digits, as in 1968 or 2068.',
  ],
  ["1 May '43", '43 would be a two-digit year'],
  [68, '68 would be a two-digit year'],
  ['194305', '194305 is not a year.'],
  ['5/1943/1', 'its year is in the middle.'],
  ['1 May', 'it has no year.'],
  ['1 Mai 1943', '"Mai" is not an English month name.'],
  ['Sun May 01 1943', 'that day is a Saturday, not a Sunday.'],
  ['1943-05-01T25:00', 'its time of day is not a valid one'],
  ['1945/1940', 'the interval ends before it starts.'],
  ['1940-1945', 'it has two years. Write an interval with a slash, as in 1940/1945.'],
  ['1940 to 1945', 'write an interval with a slash, as in 1940/1945.'],
  ['1940s', 'write a decade as 194X.'],
  ['13051943', 'eight digits are read as YYYYMMDD, and there is no month 19.'],
  ['2nd 1943', 'it has an ordinal day but no month name.'],
  ['1943 2nd 5', 'it has an ordinal day but no month name.'],
  ['1943-05-01 12:00 June', 'its time of day is not a valid one'],
  ['-1943', 'it is in no known form.'],
  ['1,943', 'it is in no known form.'],
  ['1943--05', 'it is in no known form.'],
  [1943.5, 'a number must be a whole year up to 9999.'],
  [1e12, 'a number must be a whole year up to 9999. For a timestamp, pass a Date.'],
])('refuses %j', ([input, cause]) => {
  expect(() => describeAge(input, '2016')).toThrow(RangeError);
  expect(() => describeAge(input, '2016')).toThrow(
    `Cannot read the birth date ${JSON.stringify(input)}: ${cause}`,
  );
});

test.for([
  [new Date(NaN), 'Date(Invalid Date): it is an invalid Date.'],
  [new Date('+012000-06-01'), 'Date(+012000-06-01T00:00:00.000Z): its year is outside 0000 to 9999.'],
  [Temporal.PlainDate.from('-000044-03-15'), 'Temporal.PlainDate(-000044-03-15): its year is outside'],
  [
    Temporal.PlainMonthDay.from('05-01'),
    'Temporal.PlainMonthDay(05-01): it must be a string, a year, a Date',
  ],
  [null, 'null: it must be a string'],
  ['\u001b[2J\u202e', '"\\u001b[2J\\u202e": it is in no known form.'],
  ['9'.repeat(1e6), `"${'9'.repeat(80)}"...: it is in no known form.`],
])('quotes an unusable reference date safely: %#', ([input, message]) => {
  expect(() => describeAge('1943', input)).toThrow(`Cannot read the reference date ${message}`);
});

test('a date that contradicts dateOrder is not read the other way', () => {
  expect(() => describeAge('13/05/1943', '2016', { dateOrder: 'mdy' })).toThrow(
    "{ dateOrder: 'mdy' } makes 13 the month, and there is no month 13.",
  );
});
