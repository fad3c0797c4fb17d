/** `Array`, `Date`, `Temporal.Instant` and so on. Unlike `instanceof`, it holds across realms and polyfills. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
