import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { ageDetails, birthDatesForAge, describeAge } from '../../dist/age/index.js';

const check = (property, numRuns = 1000) => fc.assert(property, { seed: 1943, numRuns });

const units = fc.constantFrom('years', 'months', 'weeks', 'days');
const leapDays = fc.constantFrom('march-1', 'february-28');

// Weighted towards centuries, leap years, February and the ends of months.
const dates = fc
  .record({
    year: fc.oneof(
      fc.integer({ min: 0, max: 9990 }),
      fc.constantFrom(0, 4, 99, 100, 1582, 1900, 2000, 2001, 2004, 2100),
    ),
    month: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.constantFrom(2, 2, 3)),
    day: fc.oneof(fc.integer({ min: 1, max: 31 }), fc.constantFrom(1, 28, 29, 31)),
  })
  .map((fields) => Temporal.PlainDate.from(fields));
const orderedDates = fc.tuple(dates, dates).map((pair) => pair.toSorted(Temporal.PlainDate.compare));

/** Temporal's count. Under 'february-28', a leap-day birth is on that day as old as on the next. */
function oracle(born, on, { unit, leapDay }) {
  const isMoved =
    leapDay === 'february-28' &&
    (unit === 'years' || unit === 'months') &&
    String(born).endsWith('-02-29') &&
    String(on).endsWith('-02-28') &&
    !on.inLeapYear;
  return born.until(isMoved ? on.add({ days: 1 }) : on, { largestUnit: unit })[unit];
}

const daysOfMonth = (date) =>
  Array.from({ length: date.daysInMonth }, (_, index) => date.with({ day: index + 1 }));

test('whole dates count as Temporal counts', () => {
  check(
    fc.property(orderedDates, units, leapDays, ([born, on], unit, leapDay) => {
      expect(ageDetails(String(born), String(on), { unit, leapDay }).precise).toBe(
        oracle(born, on, { unit, leapDay }),
      );
    }),
    4000,
  );
});

test('a range spans the ages of every pair of days in two months', () => {
  check(
    fc.property(orderedDates, units, leapDays, ([born, on], unit, leapDay) => {
      const ages = daysOfMonth(born).flatMap((birth) =>
        daysOfMonth(on).map((day) => Math.max(0, oracle(birth, day, { unit, leapDay }))),
      );
      expect(ageDetails(String(born).slice(0, 7), on.toPlainYearMonth(), { unit, leapDay })).toMatchObject({
        minAge: Math.min(...ages),
        maxAge: Math.max(...ages),
      });
    }),
    40,
  );
});

test('birthDatesForAge gives the age at both ends, and not a day beyond', () => {
  const references = dates.filter(({ year }) => year > 121);
  check(
    fc.property(fc.nat(120), references, units, leapDays, (age, on, unit, leapDay) => {
      const { earliest, latest } = birthDatesForAge(age, on, { unit, leapDay });
      const ageAt = (date, days) =>
        oracle(Temporal.PlainDate.from(date).add({ days }), on, { unit, leapDay });
      expect([ageAt(earliest, 0), ageAt(latest, 0)]).toEqual([age, age]);
      expect(ageAt(earliest, -1)).toBeGreaterThan(age);
      if (age === 0) expect(latest).toBe(String(on));
      else expect(ageAt(latest, 1)).toBeLessThan(age);
    }),
    2000,
  );
});

test('a Date falls on the day that Temporal gives it in a zone', () => {
  const instants = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const zones = fc.constantFrom(
    'Pacific/Kiritimati',
    'Pacific/Apia',
    'Asia/Kathmandu',
    'UTC',
    'America/St_Johns',
    'Etc/GMT+12',
  );
  check(
    fc.property(instants, zones, (date, timeZone) => {
      const day = Temporal.Instant.fromEpochMilliseconds(date.getTime())
        .toZonedDateTimeISO(timeZone)
        .toPlainDate();
      expect(describeAge(date, day, { unit: 'days', timeZone })).toBe('0');
    }),
    300,
  );
});

test('any text is read, or refused with its cause', () => {
  const pieces = fc.constantFrom(...'1943 5 31 0 X - / . , T : Z May Sat st [ ]'.split(' '), ' ');
  check(
    fc.property(fc.string({ unit: pieces, maxLength: 7 }), (text) => {
      let outcome;
      try {
        outcome = describeAge(text, '9999-12-31');
      } catch (error) {
        outcome = String(error);
      }
      expect(outcome).toMatch(/^\d+(-\d+)?$|^RangeError: Cannot read the birth date ".*": \S.*\.$/);
      expect(outcome).not.toMatch(/NaN|undefined/);
    }),
    4000,
  );
});
