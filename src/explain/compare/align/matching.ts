import type { Walk } from '../finding.js';
import { Buckets } from './buckets.js';
import { Fingerprints } from './fingerprint.js';
import type { Rules } from '../rules.js';

/** Two lists, and the means to ask which of their items are equal. Items are named by index. */
export class Sides {
  readonly walk: Walk;
  readonly received: readonly unknown[];
  readonly expected: readonly unknown[];
  readonly rules: Rules;
  #hashes: { received: Int32Array; expected: Int32Array; exact: boolean } | undefined;

  constructor(walk: Walk, received: readonly unknown[], expected: readonly unknown[], rules: Rules) {
    this.walk = walk;
    this.received = received;
    this.expected = expected;
    this.rules = rules;
  }

  /** `exact` says that items whose hashes differ are certainly unequal. */
  get hashes(): { received: Int32Array; expected: Int32Array; exact: boolean } {
    if (!this.#hashes) {
      const prints = new Fingerprints();
      const hashAll = (items: readonly unknown[]): Int32Array => {
        const hashes = new Int32Array(items.length);
        for (let index = 0; index < items.length; index++) hashes[index] = prints.of(items[index]);
        return hashes;
      };
      const [received, expected] = [hashAll(this.received), hashAll(this.expected)];
      this.#hashes = { received, expected, exact: !prints.sawMatcher && !this.walk.isFuzzy(this.rules) };
    }
    return this.#hashes;
  }

  equal(from: number, to: number): boolean {
    const hashes = this.#hashes;
    if (hashes?.exact && hashes.received[from] !== hashes.expected[to]) return false;
    return this.walk.equal(this.received[from], this.expected[to], this.rules);
  }
}

export function indexesOf(items: { length: number }): number[] {
  return Array.from({ length: items.length }, (_, index) => index);
}

/** Which item of each side stands for which of the other; -1 for none. */
export class Partners {
  readonly ofReceived: Int32Array;
  readonly ofExpected: Int32Array;
  /** By received index: the two are known to be equal, and need no visit. */
  readonly proven: Uint8Array;

  constructor({ received, expected }: Sides) {
    this.ofReceived = new Int32Array(received.length).fill(-1);
    this.ofExpected = new Int32Array(expected.length).fill(-1);
    this.proven = new Uint8Array(received.length);
  }

  join(from: number, to: number, proven = false): void {
    this.ofReceived[from] = to;
    this.ofExpected[to] = from;
    this.proven[from] = Number(proven);
  }

  part(from: number): void {
    this.ofExpected[this.ofReceived[from] as number] = -1;
    this.ofReceived[from] = -1;
    this.proven[from] = 0;
  }

  /** The indexes that have no partner yet. */
  lone(side: 'received' | 'expected'): number[] {
    const partners = side === 'received' ? this.ofReceived : this.ofExpected;
    const indexes: number[] = [];
    for (let index = 0; index < partners.length; index++) if (partners[index] === -1) indexes.push(index);
    return indexes;
  }
}

/** Items with one hash but different content are tried this far, and no further. */
const MOST_COLLISIONS = 16;

/** Joins lone items that are equal, wherever they stand. */
export function joinEqual(sides: Sides, partners: Partners): void {
  const { hashes } = sides;
  const buckets = new Buckets(hashes.expected, partners.lone('expected'));
  const search = { take: true, tries: MOST_COLLISIONS };
  for (const from of partners.lone('received')) {
    const to = buckets.find(hashes.received[from] as number, (index) => sides.equal(from, index), search);
    if (to >= 0) partners.join(from, to, true);
  }

  const [received, expected] = [partners.lone('received'), partners.lone('expected')];
  const cost = received.length * expected.length;
  if (!sides.walk.afford(hashes.exact ? cost : cost * 5)) return;
  for (const from of received) {
    const to = expected.find((index) => partners.ofExpected[index] === -1 && sides.equal(from, index));
    if (to !== undefined) partners.join(from, to, true);
  }
}
