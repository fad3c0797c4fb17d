const OWNERS: readonly object[] = [Array, Map, Set, String, Number, Date, RegExp, Promise, Function].map(
  ({ prototype }) => prototype,
);

/** Whether a method of this name is most likely one of the language's own, as `push` and `get` are. */
export function isBuiltInMethod(name: string): boolean {
  return OWNERS.some((owner) => name in owner);
}

export const CHANGES_ITS_OBJECT: RegExp =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|add|set|delete|clear)$/;
