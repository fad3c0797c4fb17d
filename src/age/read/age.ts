import { quote } from '../quote.js';

const isAge = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

function refusal(value: unknown, wanted: string): Error {
  const Refusal = typeof value === 'number' || typeof value === 'string' ? RangeError : TypeError;
  return new Refusal(`The age must be ${wanted}, not ${quote(value)}.`);
}

export function readAge(value: unknown): number {
  if (isAge(value)) return value;
  throw refusal(value, 'a whole number, 0 or more');
}

/** The two ends of `72`, `'72'` or `'72-73'`. */
export function readAgeRange(value: unknown): [min: number, max: number] {
  if (isAge(value)) return [value, value];
  const match = typeof value === 'string' ? /^(\d+)(?:\s*[-–]\s*(\d+))?$/.exec(value.trim()) : null;
  const [min, max] = [Number(match?.[1]), Number(match?.[2] ?? match?.[1])];
  if (isAge(min) && isAge(max) && min <= max) return [min, max];
  throw refusal(value, `a whole number such as 72, or a range from low to high such as '72-73'`);
}
