const { propertyIsEnumerable } = Object.prototype;

export function enumerableSymbols(object: object): symbol[] {
  return Object.getOwnPropertySymbols(object).filter((symbol) => propertyIsEnumerable.call(object, symbol));
}

export function ownKeys(object: object): PropertyKey[] {
  const keys = Object.keys(object);
  return Object.getOwnPropertySymbols(object).length > 0 ? [...keys, ...enumerableSymbols(object)] : keys;
}
