// What holds for all the differences of a comparison together, such as that each number is 1 too small.
import type { Finding } from './compare/finding.js';
import { fieldNameAt } from './compare/path.js';
import { isObject } from './values/kinds.js';
import { preview } from './values/preview.js';

type Values = Pick<Finding, 'received' | 'expected'>;

/** A guess made from one pair of values, which every other pair must bear out. */
interface Guess {
  /** Completes "each": `is 1 less than expected`. */
  says: string;
  holds: (values: Values) => boolean;
}

export interface Relation {
  /** Completes "each", unless it `isClause`. */
  says: string;
  isClause?: boolean;
  /** The name of the field that all the differences are in. */
  field?: string;
}

/** `each is 1 less than expected`. */
export const clauseOf = ({ says, isClause }: Relation): string => (isClause ? says : `each ${says}`);

const LONGEST_VALUE = 30;

const isScalar = (value: unknown): boolean => Object(value) !== value && typeof value !== 'symbol';

function briefly(value: unknown): string | undefined {
  const text = preview(value, 2 * LONGEST_VALUE);
  return text.length <= LONGEST_VALUE ? text : undefined;
}

function sameReceived({ received: first }: Values): Guess | undefined {
  const text = briefly(first);
  if (text === undefined) return undefined;
  if (isScalar(first)) return { says: `is ${text}`, holds: ({ received }) => Object.is(received, first) };
  return text === '{}' || text === '[]'
    ? { says: `is ${text}`, holds: ({ received }) => isObject(received) && briefly(received) === text }
    : undefined;
}

/** Only between integers, whose arithmetic is exact. */
function gapOf({ received, expected }: Values): number {
  const areIntegers = Number.isSafeInteger(received) && Number.isSafeInteger(expected);
  const gap = areIntegers ? (received as number) - (expected as number) : NaN;
  return Number.isSafeInteger(gap) ? gap : NaN;
}

function sameGap(first: Values): Guess | undefined {
  const gap = gapOf(first);
  if (!gap) return undefined;
  return {
    says: `is ${Math.abs(gap)} ${gap > 0 ? 'more' : 'less'} than expected`,
    holds: (values) => gapOf(values) === gap,
  };
}

function sameFactor(first: Values): Guess | undefined {
  if (typeof first.received !== 'number' || typeof first.expected !== 'number') return undefined;
  const grows = Math.abs(first.received) >= Math.abs(first.expected);
  const factor = Math.round(grows ? first.received / first.expected : first.expected / first.received);
  if (!Number.isSafeInteger(factor) || factor === 1) return undefined;
  const scaled = `is the expected number ${grows ? 'times' : 'divided by'} ${factor}`;
  return {
    says: factor === -1 ? 'has the opposite sign' : scaled,
    holds: ({ received, expected }) =>
      typeof expected === 'number' && received === (grows ? expected * factor : expected / factor),
  };
}

const areSame = (one: Values, other: Values): boolean =>
  Object.is(one.received, other.received) && Object.is(one.expected, other.expected);

/** Tests its guesses on the findings as they come, and so keeps only the first. */
export class RelationFinder {
  #first: Values | undefined;
  #guesses: Guess[] = [];
  #field: string | undefined;
  #areAllChanges = true;
  #varies = false;
  #isExchange = true;

  add(finding: Values & Partial<Pick<Finding, 'kind' | 'at'>>): void {
    const { kind = 'changed', at, received, expected } = finding;
    this.#areAllChanges &&= kind === 'changed';
    if (!this.#areAllChanges || (!this.#isExchange && this.#guesses.length === 0)) return;
    const field = typeof at?.key === 'string' ? fieldNameAt(at) : undefined;
    if (!this.#first) {
      this.#first = finding;
      this.#field = field;
      this.#guesses = [sameReceived, sameGap, sameFactor].flatMap((guess) => guess(finding) ?? []);
    }
    if (field !== this.#field) this.#field = undefined;
    if (this.#guesses.some(({ holds }) => !holds(finding)))
      this.#guesses = this.#guesses.filter(({ holds }) => holds(finding));
    if (areSame(finding, this.#first)) return;
    this.#varies = true;
    this.#isExchange &&= areSame({ received: expected, expected: received }, this.#first);
  }

  /** It says something only of two findings or more. */
  get relation(): Relation | undefined {
    if (!this.#first || !this.#areAllChanges) return undefined;
    const field = this.#field;
    const [guess] = this.#guesses;
    const [got, wanted] = [this.#first.received, this.#first.expected].map((value) =>
      isScalar(value) ? briefly(value) : undefined,
    );
    if (got && wanted && !this.#varies) return { says: `is ${got}, expected ${wanted}`, field };
    if (got && wanted && this.#isExchange)
      return { says: `${got} and ${wanted} are exchanged`, isClause: true, field };
    return guess && { says: guess.says, field };
  }
}

/** What holds for every item of a list, against the expected item at the same index. */
export function relationByPosition(received: unknown, expected: unknown): Relation | undefined {
  if (!Array.isArray(received) || !Array.isArray(expected)) return undefined;
  if (received.length !== expected.length || received.length < 2) return undefined;
  const finder = new RelationFinder();
  for (let index = 0; index < received.length; index++) {
    const [got, wanted]: unknown[] = [received, expected].map(
      (list) => Object.getOwnPropertyDescriptor(list, index)?.value,
    );
    if (typeof got !== 'number' || typeof wanted !== 'number' || got === wanted) return undefined;
    finder.add({ received: got, expected: wanted });
  }
  const { relation } = finder;
  return relation?.isClause ? undefined : relation;
}
