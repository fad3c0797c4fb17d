import { timesOf } from '../../text/list.js';
import { tagOf } from '../../text/tag.js';
import { isAsymmetric, isError, isIterable, isObject } from '../values/kinds.js';
import { HOLE, read } from '../values/placeholders.js';
import { isSealed } from '../values/visibility.js';
import type { Partners, Sides } from './align/matching.js';
import { findCounterparts } from './counterparts.js';
import type { Finding } from './finding.js';
import { Rule, type Rules } from './rules.js';

/** A scalar inside an item, by which most other items are ruled out at a glance. */
interface Probe {
  keys: string[];
  value: unknown;
}

const MOST_PROBES = 8;
const PROBE_DEPTH = 3;
/** How many items one search may compare in full. */
const MOST_PROOFS = 50;

function probesOf(value: unknown, keys: string[] = [], probes: Probe[] = []): Probe[] {
  if (!isObject(value)) {
    if (value !== undefined && !Number.isNaN(value)) probes.push({ keys, value });
  } else if (keys.length < PROBE_DEPTH) {
    for (const key of comparedKeysOf(value))
      if (probes.length < MOST_PROBES) probesOf(read(value, key), [...keys, key], probes);
  }
  return probes;
}

/** The first few of the keys that every matcher compares. */
function comparedKeysOf(value: object): string[] {
  if (Array.isArray(value)) return Object.keys(value.slice(0, MOST_PROBES));
  const isRecord = tagOf(value) === 'Object' && !isIterable(value) && !isAsymmetric(value) && !isError(value);
  return isRecord ? Object.keys(value).slice(0, 2 * MOST_PROBES) : [];
}

function partAt(item: unknown, keys: readonly string[]): unknown {
  let part = item;
  for (const key of keys) part = isObject(part) ? read(part, key) : undefined;
  return part;
}

/** Tells whether a lone item of a list is a repeat. It searches only when asked, and so only for what is shown. */
export class Copies {
  readonly #sides: Sides;
  readonly #partners: Partners;
  #column: { list: readonly unknown[]; name: string; parts: unknown[] } | undefined;

  constructor(sides: Sides, partners: Partners) {
    this.#sides = sides;
    this.#partners = partners;
  }

  /** Completes a sentence about the item: `repeats item [2]`. */
  describe({ kind, at, received, expected }: Finding): string | undefined {
    const item = kind === 'extra' ? received : expected;
    // Flags and blanks recur by chance.
    if (item == null || item === HOLE || typeof item === 'boolean') return undefined;
    try {
      return kind === 'extra' ? this.#repeated(item, at?.key as number) : this.#lacking(item);
    } catch {
      // A proxy may refuse to be looked at.
      return undefined;
    }
  }

  #repeated(item: unknown, own: number): string | undefined {
    const { received, rules } = this.#sides;
    // Neither item is a pattern for the other.
    for (const index of this.#search(received, item, rules & ~Rule.Subset)) {
      if (index === undefined) break;
      // Of several unexpected copies, the first repeats none.
      if (index < own || this.#partners.ofReceived[index] !== -1) return `repeats item [${index}]`;
    }
    return undefined;
  }

  #lacking(item: unknown): string | undefined {
    const { received, expected, rules, walk } = this.#sides;
    // The probes know nothing of custom equality, so a count could come out too low.
    if (walk.isFuzzy(rules & ~Rule.Subset)) return undefined;
    const count = (list: readonly unknown[], by: Rules): number => {
      let found = 0;
      for (const index of this.#search(list, item, by)) found += index === undefined ? NaN : 1;
      return found;
    };
    const held = count(received, rules);
    const wanted = held > 0 ? count(expected, rules & ~Rule.Subset) : 0;
    return held < wanted ? `is expected ${timesOf(wanted)}, but is there ${timesOf(held)}` : undefined;
  }

  /** What each item holds under these keys. Items are mostly of one shape, so the next search can use it too. */
  #columnOf(list: readonly unknown[], keys: readonly string[]): readonly unknown[] {
    if (keys.length === 0) return list;
    const name = JSON.stringify(keys);
    if (this.#column?.list !== list || this.#column.name !== name)
      this.#column = { list, name, parts: list.map((item) => partAt(item, keys)) };
    return this.#column.parts;
  }

  /** The indexes of the item's copies. Ends with undefined if there may be more. */
  *#search(list: readonly unknown[], item: unknown, rules: Rules): Generator<number | undefined> {
    const probes = probesOf(item);
    const [first] = probes;
    const column = first && this.#columnOf(list, first.keys);
    const next = (from: number): number =>
      column ? column.indexOf(first.value, from) : from < list.length ? from : -1;
    let proofs = MOST_PROOFS;
    for (let index = next(0); index >= 0; index = next(index + 1)) {
      const other = list[index];
      if (!probes.every(({ keys, value }) => Object.is(partAt(other, keys), value))) continue;
      if (Object.is(other, item)) {
        yield index;
      } else if (proofs-- === 0) {
        return yield undefined;
      } else if (this.#sides.walk.provesEqual(other, item, rules)) {
        // Two objects that keep their content to themselves are equal to a matcher, but may be no copies.
        if (findCounterparts(other, item, ({ received }) => isSealed(received))) return yield undefined;
        yield index;
      }
    }
  }
}
