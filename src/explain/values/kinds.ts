// Values may come from another realm, so nothing here uses `instanceof`.

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** `Array`, `Date`, `Temporal.Instant` and so on. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** A data property, own or inherited. No getter runs. */
export function peek(object: object, key: PropertyKey): unknown {
  // The depth is capped because a proxy can invent prototypes without end.
  for (let owner: object | null = object, depth = 0; owner && depth < 100; depth++) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor.value;
    owner = Object.getPrototypeOf(owner) as object | null;
  }
  return undefined;
}

export function nameOf(callable: unknown): string {
  const name = typeof callable === 'function' ? peek(callable, 'name') : '';
  return typeof name === 'string' ? name : '';
}

/** Undefined for an object with a null prototype. */
export function classNameOf(object: object): string | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (!prototype) return undefined;
  const name = nameOf(peek(prototype, 'constructor')) || '(anonymous)';
  // Fake timers put a subclass of their own in the place of Date.
  return name === 'ClockDate' || name === 'MockDate' ? 'Date' : name;
}

export function isError(value: unknown): value is Error {
  if (!isObject(value)) return false;
  if (['Error', 'DOMException'].includes(tagOf(value))) return true;
  // An error class in the old style only inherits from Error.prototype.
  return 'message' in value && inheritsFrom(value, 'Error');
}

function inheritsFrom(object: object, className: string): boolean {
  let prototype = Object.getPrototypeOf(object) as object | null;
  for (let depth = 0; prototype && depth < 100; depth++) {
    if (nameOf(peek(prototype, 'constructor')) === className) return true;
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
  return false;
}

export function isIterable(value: unknown): value is object & Iterable<unknown> {
  return isObject(value) && Boolean((value as Partial<Iterable<unknown>>)[Symbol.iterator]);
}

/** A generator or other iterator: reading it would change it. */
export function isOneShot(value: object): boolean {
  return typeof (value as Partial<Iterator<unknown>>).next === 'function';
}

export function isPromise(value: unknown): boolean {
  return isObject(value) && typeof peek(value, 'then') === 'function';
}

export function timeOf(date: unknown): number {
  return Date.prototype.getTime.call(date);
}

const BYTE_TAGS = new Set([
  'Uint8Array',
  'Uint8ClampedArray',
  'DataView',
  'ArrayBuffer',
  'SharedArrayBuffer',
]);

/** A view of the bytes of binary data. Typed arrays of wider numbers do not count. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (!isObject(value) || !BYTE_TAGS.has(tagOf(value))) return undefined;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return new Uint8Array(value as ArrayBuffer);
}

export interface AsymmetricMatcher {
  asymmetricMatch: (other: unknown, testers?: unknown[]) => unknown;
  toAsymmetricMatcher?: () => string;
  sample?: unknown;
  inverse?: boolean;
}

export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return isObject(value) && 'asymmetricMatch' in value && typeof value.asymmetricMatch === 'function';
}

/** The name that one of Vitest's own asymmetric matchers gives itself, such as `ObjectContaining`. */
export function builtInMatcherName(matcher: AsymmetricMatcher): string | undefined {
  return peek(matcher, '$$typeof') === Symbol.for('jest.asymmetricMatcher') ? String(matcher) : undefined;
}

export interface DomNode {
  nodeName: string;
  nodeValue: string | null;
  childNodes: ArrayLike<DomNode>;
  attributes?: ArrayLike<{ name: string; value: string }>;
  outerHTML?: string;
  isEqualNode: (other: DomNode) => boolean;
}

export function isDomNode(value: unknown): value is DomNode {
  return (
    isObject(value) &&
    'isEqualNode' in value &&
    typeof value.isEqualNode === 'function' &&
    'nodeType' in value
  );
}
