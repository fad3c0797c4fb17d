const { propertyIsEnumerable } = Object.prototype;

export function enumerableSymbols(object: object): symbol[] {
  return Object.getOwnPropertySymbols(object).filter((symbol) => propertyIsEnumerable.call(object, symbol));
}

export function ownKeys(object: object): PropertyKey[] {
  const keys = Object.keys(object);
  return Object.getOwnPropertySymbols(object).length > 0 ? [...keys, ...enumerableSymbols(object)] : keys;
}

/** Indexes come first among an array's `keys`, so the names are at the end. */
export function namedKeys(array: unknown[], keys: string[]): (string | symbol)[] {
  const isIndex = (key: string): boolean => String(Number(key) >>> 0) === key && Number(key) < array.length;
  return [...keys.slice(keys.findLastIndex(isIndex) + 1), ...enumerableSymbols(array)];
}

/** Such a field of a tree's node leads away from it, and says nothing of which node it is. */
export const isLink = (key: PropertyKey): boolean =>
  typeof key === 'string' && /^(?:parent(?:Node)?|prev(?:ious)?(?:Sibling)?|next(?:Sibling)?)$/.test(key);

export const LONG_LIST = 1000;

/**
 * The items of a long array that has no hole and no named key. Its keys then need no listing,
 * which would make a string of each index.
 */
export function itemsOfLongList(object: object): unknown[] | undefined {
  if (!Array.isArray(object) || object.length < LONG_LIST) return undefined;
  try {
    const items: unknown[] = Object.values(object);
    if (items.length !== object.length || enumerableSymbols(object).length > 0) return undefined;
    for (let index = 0; index < items.length; index++) if (!(index in object)) return undefined;
    return items;
  } catch {
    // A getter threw, and the caller's reading by key will say which.
    return undefined;
  }
}
