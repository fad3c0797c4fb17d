import { runInNewContext } from 'node:vm';
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { Temporal as AllCalendars } from 'temporal-polyfill/full';
import { expect, test } from 'vitest';
import { ageDetails, describeAge } from '../../dist/age/index.js';

dayjs.extend(utc);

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
    '+1943-05-01T00:00:00Z',
    '+00000001943-05-01T00:00:00Z',
    '1943年5月1日',
    '1943年05月01日 10:00',
    '1943년 5월 1일',
    '1943. 5. 1.',
    dayjs('1943-05-01T23:59'),
    moment([1943, 4, 1]),
    DateTime.local(1943, 5, 1),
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
    '1943-05-00',
    '19430500',
    '1943年5月',
    Temporal.PlainYearMonth.from('1943-05'),
  ],
  '1943-01-01 to 1943-12-31': [
    '1943',
    1943,
    '1943-XX-XX',
    '1943/1943',
    '1943-00-00',
    '00.00.1943',
    '+1943-00-00T00:00:00Z',
    '1943년',
  ],
  '1940-01-01 to 1949-12-31': [
    '194X',
    '194x',
    '1940 / 1949',
    '1940s',
    "the 1940's",
    'BET 1940 AND 1949',
    'from 1940 to 1949',
    '1940 to 1949',
  ],
  '1943-05-01 to 1943-07-31': ['1943-05/07', 'between May 1943 and July 1943'],
  '1943-05-01 to 1943-05-15': ['1943-05-01/15', '1943-05-01/05-15'],
  // Near misses of a dual year.
  '2011-12-01 to 2011-12-31': ['2011/12'],
  '1711-12-01 to 1711-12-31': ['1711-12'],
  '1721-01-01 to 1722-12-31': ['1721/1722'],
  '1940-05-01 to 1941-12-31': ['May 1940/1941'],
  '1742-02-01 to 1743-02-03': ['1 Feb 1742/3 Feb 1743'],
  '0742-04-02': ['2 April 742', '0742.4.2'],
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

test.for([
  ['02051943', 'dmy', '1943-05-02'],
  ['02051943', 'mdy', '1943-02-05'],
  ['19430502', 'dmy', '1943-05-02'],
  ['00.05.1943', 'dmy', '1943-05-01 to 1943-05-31'],
  ['05/00/1943', 'mdy', '1943-05-01 to 1943-05-31'],
])('%s with dateOrder %s', ([input, dateOrder, span]) => {
  expect(spanOf(input, { dateOrder })).toBe(span);
});

test("a library's date is the day that it shows, whatever timeZone says", () => {
  const text = '1943-05-01T23:30:00-08:00';
  const dates = [
    moment.parseZone(text),
    DateTime.fromISO(text, { setZone: true }),
    dayjs.utc('1943-05-01T23:30'),
  ];
  for (const date of dates) expect(spanOf(date, { timeZone: 'Asia/Tokyo' })).toBe('1943-05-01');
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
  ['1943-05-0', 'there is no day 0 in May 1943'],
  ['1943-00-15', 'it has a day but no month.'],
  ['0000-00-00', 'its year is 0000, which databases write for a date that is not known.'],
  ['00.05.1943', 'it is ambiguous: is 00 the day or the month?'],
  [
    'FEB 1711/12',
    '1711/12 is a dual year, which marks an Old Style date. Give the Gregorian date, or write FEB 1712',
  ],
  ['9 FEB 1721/1722', '1721/1722 is a dual year'],
  ['9.2.1699/00', '1699/00 is a dual year'],
  ['BET 9 FEB 1721/2 AND 1725', '1721/2 is a dual year'],
  ['1711/12', 'it may be a dual year. Write 1711/1712 for both years, or 1711-12 for the month.'],
  ['May 1910/15', 'its year is in the middle.'],
  ['1943-5/7', 'its separators differ, so it may be a day or a run of months.'],
  ['1943-11/02', 'the interval ends before it starts.'],
  ['1940/45', 'there is no month 45. For an interval, write both years in full: 1940/1945.'],
  ['between 1 and 5 May 1943', 'each end of an interval needs its own year'],
  ['13/5/194', 'its year, 194, has three digits, so one may be missing or split off.'],
  ['1.943', 'its year, 943, has three digits'],
  ['1 943', 'its year, 943, has three digits'],
  ...['abt 1943', 'c. 1943', 'c1943', '1943?', '~1943', 'EST 2 MAY 1943'].map((input) => [
    input,
    'it is approximate, and does not say by how much. Give an interval that is sure to hold the date, such as 1941/1945.',
  ]),
  [
    'early 1930s',
    'it is approximate, and does not say by how much. Give an interval that is sure to hold the date, such as 1930/1939.',
  ],
  ['before 1943', 'it has no earliest day. Give an interval'],
  ['up to 1943', 'it has no earliest day. Give an interval'],
  ['1943/..', 'it has no latest day. Give an interval'],
  ['194?', 'write unknown digits as X, as in 194X.'],
  ['--05-02', 'it has no year.'],
  ['05-02', 'it has no year.'],
  ['昭和18年5月2日', 'it must be a year of the Western calendar'],
  ['-0044-03-15T00:00:00Z', 'its year is outside 0000 to 9999.'],
  [
    19430502,
    "a number must be a whole year up to 9999. If these are the digits of a date, pass them as text: '19430502'.",
  ],
  [
    15828,
    "a number must be a whole year up to 9999. If it is a spreadsheet's serial, counted from 1900, pass the date as text: '1943-05-02'.",
  ],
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
  ['1940 or 1945', 'it has two years. Write an interval with a slash'],
  ['1900s', 'it is ambiguous: a decade or a century? Write 190X for the decade, or 19XX for the century.'],
  [
    '13051943',
    'eight digits are read as YYYYMMDD, and there is no month 19. If the year comes last, use { dateOrder:',
  ],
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
  [dayjs('never'), 'dayjs(Invalid Date): dayjs holds it to be invalid.'],
  [moment.invalid(), 'moment(Invalid Date): moment holds it to be invalid.'],
  [DateTime.fromISO('1943-02-30'), 'Luxon(Invalid Date): Luxon holds it to be invalid.'],
  [moment.duration(1, 'year'), '(an object): it must be a string'],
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
