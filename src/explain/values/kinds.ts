// Values may come from another realm, so nothing here uses `instanceof`.
import { tagOf } from '../../text/tag.js';

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Of a property, own or inherited. */
export function descriptorOf(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  // The depth is capped because a proxy can invent prototypes without end.
  for (let owner: object | null = object, depth = 0; owner && depth < 100; depth++) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor;
    owner = Object.getPrototypeOf(owner) as object | null;
  }
  return undefined;
}

/** A data property, own or inherited. No getter runs. */
export function peek(object: object, key: PropertyKey): unknown {
  return descriptorOf(object, key)?.value;
}

export function nameOf(callable: unknown): string {
  const name = typeof callable === 'function' ? peek(callable, 'name') : '';
  return typeof name === 'string' ? name : '';
}

/** Nearest first. */
export function prototypesOf(object: object): object[] {
  const chain: object[] = [];
  let link = Object.getPrototypeOf(object) as object | null;
  for (; link && chain.length < 100; link = Object.getPrototypeOf(link) as object | null) chain.push(link);
  return chain;
}

/** An object literal of any realm, or an object with a null prototype. */
export function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return !prototype || prototype === Object.prototype || Object.hasOwn(prototype, 'isPrototypeOf');
}

export function hasMethods(object: object, ...names: PropertyKey[]): boolean {
  return names.every((name) => name in object && typeof peek(object, name) === 'function');
}

/** By the marks that Vitest also goes by: `KEYED`, `SET`, `ORDERED`, `RECORD` or `ITERABLE`. */
export function isImmutable(value: object, kind: string): boolean {
  return `@@__IMMUTABLE_${kind}__@@` in value;
}

/** A minifier takes the name of a class, but leaves a mark such as `$isDayjsObject`. */
function markedName(object: object): string | undefined {
  const mark = Object.keys(object).find((key) => /^[$_]+is\w+Object$/.test(key));
  return mark?.replace(/^[$_]+is(?:An?(?=[A-Z]))?|Object$/g, '');
}

/** Undefined for an object with a null prototype. */
export function classNameOf(object: object): string | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (!prototype) return undefined;
  if (prototype === Object.prototype) return 'Object';
  const name = nameOf(peek(prototype, 'constructor')) || '(anonymous)';
  // Fake timers put a subclass of their own in the place of Date.
  if (name === 'ClockDate' || name === 'MockDate') return 'Date';
  if (isImmutable(object, 'ITERABLE')) return `Immutable.${name}`;
  // A bundler renames a class that refers to itself.
  return name.length <= 2 ? (markedName(object) ?? name) : name.replace(/^_(?=[A-Z])/, '');
}

export interface Mock {
  mock: { calls: unknown[][] };
  getMockName: () => string;
}

export function isMock(value: unknown): value is Mock {
  return typeof value === 'function' && peek(value, '_isMockFunction') === true && 'getMockName' in value;
}

/** `tag` spares reading it again, where the caller has it. */
export function isError(value: unknown, tag = tagOf(value)): value is Error {
  if (!isObject(value)) return false;
  if (tag === 'Error' || tag === 'DOMException') return true;
  // An error class in the old style only inherits from Error.prototype.
  return (
    'message' in value && prototypesOf(value).some((link) => nameOf(peek(link, 'constructor')) === 'Error')
  );
}

export function isIterable(value: unknown): value is object & Iterable<unknown> {
  return isObject(value) && Boolean((value as Partial<Iterable<unknown>>)[Symbol.iterator]);
}

/** A generator or other iterator: reading it would change it. */
export function isOneShot(value: object): boolean {
  return typeof (value as Partial<Iterator<unknown>>).next === 'function';
}

/** A result type is iterable only for the sake of `yield*`: it gives itself or nothing, and its content is in its fields. */
export function yieldsNoContent(value: object & Iterable<unknown>): boolean {
  if (tagOf(value) !== 'Object' || isOneShot(value) || !Object.keys(value).some((key) => /^[a-z]/i.test(key)))
    return false;
  for (const item of value) return item === value;
  return true;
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

/** The element of a wrapper of Vue Test Utils, which is otherwise all internals. */
export function elementInWrapper(value: unknown): DomNode | undefined {
  const element = isObject(value) && !isPlain(value) ? peek(value, 'wrapperElement') : undefined;
  return isDomNode(element) ? element : undefined;
}
