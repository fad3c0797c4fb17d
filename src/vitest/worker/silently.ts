/**
 * Runs `look` while the console drops what it is given. Libraries such as Vue and MobX warn when their
 * objects are listed or read, and a warning that we caused would pass for a lead.
 */
export function silently<Result>(look: () => Result): Result {
  const original = Object.getOwnPropertyDescriptor(globalThis, 'console');
  if (!original) return look();
  // A new object, since the failure may be about a spy on the real one.
  const value = new Proxy({}, { get: () => () => {} });
  Reflect.defineProperty(globalThis, 'console', { value, configurable: true });
  try {
    return look();
  } finally {
    Reflect.defineProperty(globalThis, 'console', original);
  }
}
