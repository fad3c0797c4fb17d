import { tagOf } from '../../text/tag.js';
import { isElement } from './jsx.js';
import {
  bytesOf,
  classNameOf,
  hasMethods,
  isAsymmetric,
  isDomNode,
  isError,
  isIterable,
  isMock,
  isObject,
  isOneShot,
  isPlain,
  isPromise,
  nameOf,
  peek,
  prototypesOf,
} from './kinds.js';
import { read, Thrown } from './placeholders.js';
import { isUrl, platformReader } from './platform.js';

export type FaceSource =
  | 'serializer'
  | 'element'
  | 'ref'
  | 'computed'
  | 'platform'
  | 'toJSON'
  | 'inspect'
  | 'toString'
  | 'getters';

/** How an object presents itself, where that is not by its own fields. */
export interface Face {
  source: FaceSource;
  name: string;
  content: unknown;
  /** The content is text that needs no name or quotes around it. */
  verbatim: boolean;
}

type Serializer = (value: unknown) => string | undefined;
/** What a custom inspect may call to print a part of itself. */
type PrintPart = (part: unknown) => string;

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
/** These print and compare by what they hold, whatever methods they have. */
const BUILT_IN =
  /^(?:Date|RegExp|Number|String|Boolean|Symbol|BigInt|Module|Window|global|Temporal\..*|.*Buffer|DataView)$/;
const MOST_GETTERS = 30;

let serializer: Serializer | undefined;

/** A project has one list of serializers, which holds for all that is printed until the next call. */
export function useSerializer(print: Serializer | undefined): void {
  serializer = print;
}

function serialized(value: object): string | undefined {
  try {
    return serializer?.(value);
  } catch {
    return undefined;
  }
}

/** A mock would record the call, and a later assertion could count it. */
function offers(value: object, method: PropertyKey): boolean {
  return hasMethods(value, method) && !isMock(peek(value, method));
}

function hasOwnToString(value: object): boolean {
  if (value.toString === Object.prototype.toString || !offers(value, 'toString')) return false;
  const owner = [value, ...prototypesOf(value)].find((link) => Object.hasOwn(link, 'toString'));
  return owner !== undefined && !Object.hasOwn(owner, 'isPrototypeOf');
}

/** By the custom of a leading underscore or dollar sign. */
export function isPrivateKey(key: unknown): boolean {
  return (
    typeof key === 'symbol' ||
    (typeof key === 'string' && key !== '_id' && /^(?:_|\$[\w$]?$|\$[_$])/.test(key))
  );
}

/** The getters of a class that keeps all else to itself. */
function publicGetters(value: object): string[] {
  for (const key in value) if (Object.hasOwn(value, key) && key !== 'isTrusted') return [];
  const names = prototypesOf(value).flatMap((prototype) =>
    Object.getOwnPropertyNames(prototype).filter(
      (key) => !isPrivateKey(key) && Object.getOwnPropertyDescriptor(prototype, key)?.get,
    ),
  );
  return [...new Set(names)].slice(0, MOST_GETTERS);
}

export function isRef(value: object): boolean {
  return '__v_isRef' in value && peek(value, '__v_isRef') === true;
}

export function isComputed(ref: object): boolean {
  return Object.hasOwn(ref, 'effect');
}

function sourceOf(value: object): FaceSource | undefined {
  if (isElement(value)) return 'element';
  const plain = isPlain(value);
  if (
    plain &&
    !('toJSON' in value || INSPECT in value || '__v_isRef' in value || Object.hasOwn(value, 'toString'))
  )
    return undefined;
  if (isRef(value)) return isComputed(value) ? 'computed' : 'ref';
  if (BUILT_IN.test(tagOf(value)) || isIterable(value) || isOneShot(value) || isPromise(value))
    return undefined;
  if (isError(value) || isUrl(value) || isDomNode(value) || isAsymmetric(value)) return undefined;
  if (!plain && platformReader(value)) return 'platform';
  if (offers(value, 'toJSON')) return 'toJSON';
  const inspects = offers(value, INSPECT);
  // Node's own classes inspect their internals.
  if (inspects && (tagOf(value) === 'Object' || publicGetters(value).length === 0)) return 'inspect';
  if (hasOwnToString(value)) return 'toString';
  return !plain && publicGetters(value).length > 0 ? 'getters' : undefined;
}

/** A quick test, which runs none of the object's methods. `faceOf` may still find that they give nothing. */
export function hasFace(value: unknown): value is object {
  if (!isObject(value) || Array.isArray(value)) return false;
  return sourceOf(value) !== undefined || serialized(value) !== undefined;
}

function contentOf(value: object, source: FaceSource, printPart: PrintPart): unknown {
  const call = (method: PropertyKey, ...given: unknown[]): unknown =>
    Reflect.apply(peek(value, method) as () => unknown, value, given);
  const fields = (keys: string[]): object =>
    Object.fromEntries(
      keys.map((key) => [key, defused(read(value, key))]).filter(([, held]) => !Thrown.is(held)),
    );

  if (source === 'element') return fields(['type', 'key', 'props', 'children'].filter((key) => key in value));
  if (source === 'ref') return { value: read(value, 'value') };
  // Reading its `value` would run it, and so hide that it had not run.
  if (source === 'computed') return fields(['_value']);
  if (source === 'platform') return platformReader(value)?.(value);
  if (source === 'getters') return fields(publicGetters(value));
  if (source === 'inspect') return call(INSPECT, 2, { depth: 2, colors: false, stylize: String }, printPart);
  const content = defused(call(source));
  // An invalid date has no JSON, but says what it is.
  if (content === null && hasOwnToString(value)) return call('toString');
  return source === 'toString' && (typeof content !== 'string' || content.startsWith('[object '))
    ? undefined
    : content;
}

/** A promise that only our reading made must not end the run as an unhandled rejection. */
function defused(value: unknown): unknown {
  if (isPromise(value) && tagOf(value) === 'Promise') Promise.prototype.catch.call(value, () => {});
  return value;
}

/** A library whose prototype is a plain object may give each instance its `constructor`, as big.js does. */
function nameOfFace(value: object): string {
  const name = classNameOf(value) ?? 'Object';
  return (name === 'Object' && nameOf(peek(value, 'constructor'))) || name;
}

/** Undefined for an object that has none, or whose method throws or gives nothing. */
export function faceOf(value: unknown, printPart: PrintPart = String): Face | undefined {
  try {
    if (!isObject(value) || Array.isArray(value)) return undefined;
    const source = sourceOf(value);
    const text =
      source === 'element' || isAsymmetric(value) || isDomNode(value) ? undefined : serialized(value);
    if (text === undefined && !source) return undefined;
    const name = source === 'ref' ? 'Ref' : nameOfFace(value);
    if (text !== undefined) return { source: 'serializer', name, content: text, verbatim: true };
    const content = contentOf(value, source as FaceSource, printPart);
    if (content === undefined || content === value || isPromise(content)) return undefined;
    return {
      source: source as FaceSource,
      name,
      content,
      verbatim: source === 'inspect' && typeof content === 'string',
    };
  } catch {
    return undefined;
  }
}

function isDigits(value: unknown): boolean {
  if (Array.isArray(value))
    return value.length > 0 && value.slice(0, 20).every((item) => typeof item === 'number');
  return ['number', 'bigint', 'boolean'].includes(typeof value) || bytesOf(value) !== undefined;
}

function mentions(text: string, value: unknown): boolean {
  // The text of an object stands for all of it only if it comes from toJSON.
  const face = faceOf(value);
  const shown = face?.source === 'toJSON' ? face.content : value;
  if (shown === '' || isObject(shown)) return false;
  const part = String(shown);
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
    if (
      !/[\p{L}\d]{2}/u.test(
        `${text.charAt(at - 1)}${part.charAt(0)} ${part.at(-1)}${text.charAt(at + part.length)}`,
      )
    )
      return true;
  }
  return false;
}

/**
 * The public fields that a text such as `User Ada` does and does not give. Vitest prints them all, so none may
 * be lost. The exceptions are a text from toJSON, and digits in fields that only encode a number or an id.
 */
export function fieldsBeside(
  value: object,
  { source, content }: Face,
): { given: string[]; leftOut: string[] } {
  const fields = { given: [] as string[], leftOut: [] as string[] };
  if (typeof content !== 'string' || source === 'toJSON') return fields;
  const entries = Object.keys(value)
    .slice(0, 100)
    .map((key) => [key, peek(value, key)] as const)
    .filter(([key, held]) => !isPrivateKey(key) && held !== undefined && typeof held !== 'function');
  const hasWords = /(?![a-f]+(?![a-z]))[a-z]{3}/i.test(content.replace(/^new \w+/, ''));
  if (!hasWords && entries.every(([, held]) => isDigits(held))) return fields;
  for (const [key, held] of entries) fields[mentions(content, held) ? 'given' : 'leftOut'].push(key);
  return fields;
}
