/** Indexes by hash, earliest first. Chains in typed arrays, as a Map of lists costs an object for each item. */
export class Buckets {
  readonly #hashes: Int32Array;
  readonly #heads: Int32Array;
  readonly #next: Int32Array;

  /** `indexes` ascend, and point into `hashes`. */
  constructor(hashes: Int32Array, indexes: readonly number[]) {
    this.#hashes = hashes;
    this.#heads = new Int32Array(indexes.length * 2 + 1).fill(-1);
    this.#next = new Int32Array(hashes.length);
    for (let place = indexes.length - 1; place >= 0; place--) {
      const index = indexes[place] as number;
      const slot = (hashes[index] as number) % this.#heads.length;
      this.#next[index] = this.#heads[slot] as number;
      this.#heads[slot] = index;
    }
  }

  /** The first index with this hash that `accepts` takes, or -1. `take` removes it; `tries` caps the search. */
  find(hash: number, accepts: (index: number) => boolean, { take = false, tries = Infinity } = {}): number {
    const slot = hash % this.#heads.length;
    let [previous, left] = [-1, tries];
    for (
      let index = this.#heads[slot] as number;
      index >= 0 && left-- > 0;
      index = this.#next[index] as number
    ) {
      if (this.#hashes[index] === hash && accepts(index)) {
        if (take && previous < 0) this.#heads[slot] = this.#next[index] as number;
        else if (take) this.#next[previous] = this.#next[index] as number;
        return index;
      }
      previous = index;
    }
    return -1;
  }
}
