import { numberCause } from '../../../../explain/causes/numbers.js';
import { preview } from '../../../../explain/values/preview.js';
import type { Inquirer, Inquirers } from '../failure.js';
import { stateType } from './wording.js';

type Numeric = number | bigint;

const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'number' || typeof value === 'bigint';

/** Digits that a subtraction of doubles leaves intact. */
const SOUND_DIGITS = 14;

/** The distance between two numbers, without the noise of binary fractions. Undefined if it is not finite. */
function gapBetween(one: Numeric, other: Numeric): string | undefined {
  const isWhole = (value: Numeric): boolean => typeof value === 'bigint' || Number.isSafeInteger(value);
  if (isWhole(one) && isWhole(other)) return String(BigInt(one) - BigInt(other)).replace('-', '');
  const gap = Math.abs(Number(one) - Number(other));
  if (!Number.isFinite(gap)) return undefined;
  if (gap === 0) return '0';
  const size = Math.max(Math.abs(Number(one)), Math.abs(Number(other)));
  const digits = SOUND_DIGITS - Math.floor(Math.log10(size)) + Math.floor(Math.log10(gap));
  const sound = Number(gap.toPrecision(Math.min(Math.max(digits, 2), SOUND_DIGITS)));
  const short = gap >= 1000 ? Number(gap.toFixed(2)) : Number(gap.toPrecision(5));
  return digits >= 2 && short === sound ? String(sound) : `about ${digits < 5 ? sound : short}`;
}

function closeTo(negated: boolean): Inquirer {
  return (inquiry, { received, args: [expected, digits = 2] }) => {
    if (typeof expected !== 'number' || typeof digits !== 'number') return;
    if (typeof received !== 'number')
      return stateType(inquiry, received, `a number ${negated ? 'not ' : ''}close to ${expected}`);
    const gap = gapBetween(received, expected);
    const limit = Number((10 ** -digits / 2).toPrecision(3));
    const distance =
      gap === '0'
        ? `, equal to ${expected}`
        : `, ${gap} ${received > expected ? 'above' : 'below'} ${expected}`;
    inquiry.statement = {
      says: gap
        ? `is ${preview(received)}${distance}, expected a gap ${negated ? 'of at least' : 'under'} ${limit}`
        : `is ${received}, expected a number ${negated ? 'not ' : ''}within ${limit} of ${expected}`,
      problem: Number.isNaN(received) ? 'is NaN' : negated ? 'is too close' : 'is not close enough',
    };
    if (!Number.isInteger(digits))
      inquiry.notes.push(`The second argument, ${digits}, counts decimal digits. It is no tolerance.`);
    const cause = gap && !negated ? numberCause(received, expected) : undefined;
    if (cause) inquiry.notes.push(cause.message);
  };
}

/** Between numbers this small the gap is seen at a glance. */
const isEvident = (value: Numeric): boolean =>
  Number.isInteger(Number(value)) && Math.abs(Number(value)) <= 1000;

function bounded(relation: string, problem: string): Inquirer {
  return (inquiry, { received, args: [bound] }) => {
    if (!isNumeric(bound)) return;
    const wanted = `${relation} ${preview(bound)}`;
    if (!isNumeric(received)) return stateType(inquiry, received, `a number (${wanted})`);
    const gap = isEvident(received) && isEvident(bound) ? undefined : gapBetween(received, bound);
    const distance = !gap
      ? ''
      : gap === '0'
        ? ' (they are equal)'
        : ` (${gap} ${received > bound ? 'above' : 'below'})`;
    inquiry.statement = {
      says: `is ${preview(received)}, expected ${wanted}${distance}`,
      problem: Number.isNaN(received) ? 'is NaN' : problem,
    };
  };
}

const [LOW, HIGH] = ['is too small', 'is too large'];

export const NUMBERS: Inquirers = {
  toBeCloseTo: closeTo(false),
  toBeGreaterThan: bounded('more than', LOW),
  toBeGreaterThanOrEqual: bounded('at least', LOW),
  toBeLessThan: bounded('less than', HIGH),
  toBeLessThanOrEqual: bounded('at most', HIGH),
  'not.toBeCloseTo': closeTo(true),
  'not.toBeGreaterThan': bounded('at most', HIGH),
  'not.toBeGreaterThanOrEqual': bounded('less than', HIGH),
  'not.toBeLessThan': bounded('at least', LOW),
  'not.toBeLessThanOrEqual': bounded('more than', LOW),
};
