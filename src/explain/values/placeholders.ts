/** Stands where one side has no value at all. */
export const ABSENT = Symbol('absent');

/** Stands for an empty slot of an array, under rules that tell it from undefined. */
export const HOLE = Symbol('hole');

/** As a key, it marks an object as a selection from one with more fields. As an item, it stands for those left out. */
export const MORE = Symbol('more');

/** Stands for a value whose reading threw. */
export class Thrown {
  readonly #error: unknown;

  constructor(error: unknown) {
    this.#error = error;
  }

  get error(): unknown {
    return this.#error;
  }

  /** A brand check, since `instanceof` would run a proxy's traps. */
  static is(value: unknown): value is Thrown {
    return typeof value === 'object' && value !== null && #error in value;
  }
}

export function read(object: object, key: PropertyKey): unknown {
  try {
    return (object as Record<PropertyKey, unknown>)[key];
  } catch (error) {
    return new Thrown(error);
  }
}
