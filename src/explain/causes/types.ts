import { tagOf } from '../../text/tag.js';
import type { Cause } from '../types.js';
import { faceOf, isComputed, isRef } from '../values/faces.js';
import { isElement } from '../values/jsx.js';
import {
  bytesOf,
  classNameOf,
  isIterable,
  isObject,
  isOneShot,
  isPlain,
  isPromise,
  peek,
  timeOf,
} from '../values/kinds.js';
import { reveal, truncate } from '../values/quote.js';
import { agreementWithDate } from './dates.js';
import { parsingRounds } from './numbers.js';

export function withArticle(noun: string): string {
  const spelledOut = /^(?:[FHLMNRSX][A-Z]{2}|Http|Html)/.test(noun);
  return `${spelledOut || /^(?:[aeio]|u(?!int|r[il]|se|ni|uid))/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** `a string`, `null`, `a plain object`, `a Point`. */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (!isObject(value)) return withArticle(typeof value);
  if (isIterable(value) && isOneShot(value)) return 'an iterator';
  if (Symbol.asyncIterator in value && isOneShot(value)) return 'an async iterator';
  if (isElement(value)) return 'a React element';
  if (isRef(value)) return isComputed(value) ? 'a computed ref' : 'a ref';
  const name = classNameOf(value);
  if (name === undefined) return 'an object with a null prototype';
  if (name === 'Object') return 'a plain object';
  if (name === 'Array') return 'an array';
  return withArticle(
    `${reveal(truncate(name, 40))}${tagOf(value) === 'Object' && !name.includes('.') ? ' instance' : ''}`,
  );
}

/** `Cause` for "a string where a number is expected", with `remark` added to the sentence. */
export function mismatchCause(id: Cause['id'], got: string, wanted: string, remark = ''): Cause {
  const phrase = `${got} where ${wanted} is expected`;
  const opening = /^an? /.test(phrase) ? `A${phrase.slice(1)}` : `It is ${phrase}`;
  return { id, summary: `is ${phrase}`, message: `${opening}${remark}.` };
}

export const UNAWAITED_PROMISE: Cause = {
  id: 'unawaited-promise',
  summary: 'is a promise that was not awaited',
  message:
    'A promise where a value is expected. Await it in the code that passes it on, or use .resolves in the test.',
};

/** Where null or a function is expected, a promise is more likely a leftover than a missing await. */
function wantsAwaiting(received: unknown, expected: unknown): boolean {
  return isPromise(received) && expected != null && typeof expected !== 'function' && !isPromise(expected);
}

/** Why two values are of different types or classes. Undefined when they are of one. */
export function typeCause(received: unknown, expected: unknown): Cause | undefined {
  if (wantsAwaiting(received, expected)) return UNAWAITED_PROMISE;
  if (isObject(received) && isObject(expected)) return classCause(received, expected);

  const [got, wanted] = [describeType(received), describeType(expected)];
  if (got === wanted) return undefined;
  if (received == null && expected == null) return mismatchCause('undefined-vs-null', got, wanted);
  const [object, scalar] = isObject(received) ? [received, expected] : [expected, received];
  const asDate =
    isObject(object) && tagOf(object) === 'Date' ? agreementWithDate(timeOf(object), scalar) : undefined;
  if (asDate)
    return mismatchCause(typeof scalar === 'string' ? 'date-vs-string' : 'type', got, wanted, asDate);
  if (isTextOf(received, expected) || isTextOf(expected, received)) {
    return mismatchCause('stringified', got, wanted, '; equal once converted');
  }
  if (isObject(object)) return mismatchCause('type', got, wanted, agreementWithFace(object, scalar));
  const [number, big] = typeof received === 'number' ? [received, expected] : [expected, received];
  const exact = typeof big === 'bigint' && Number.isSafeInteger(number) && Object.is(Number(big), number);
  return mismatchCause('type', got, wanted, exact ? '; equal once converted' : '');
}

function isUtf8Of(bytes: Uint8Array, text: string): boolean {
  const encoded = new TextEncoder().encode(text);
  return encoded.length === bytes.length && encoded.every((byte, index) => byte === bytes[index]);
}

function agreementWithFace(object: object, scalar: unknown): string {
  const bytes = typeof scalar === 'string' && scalar !== '' ? bytesOf(object) : undefined;
  if (bytes) return isUtf8Of(bytes, scalar as string) ? '; equal once decoded as UTF-8' : '';
  const face = faceOf(object);
  if (face?.source === 'ref')
    return Object.is(peek(face.content as object, 'value'), scalar) ? '; equal by its .value' : '';
  if (!face || face.verbatim || scalar == null || isObject(face.content)) return '';
  return String(face.content) === String(scalar) ? `; both read the same by its ${face.source}()` : '';
}

/** Whether the two convert into each other with nothing lost, such as a leading zero. */
function isTextOf(text: unknown, value: unknown): boolean {
  if (typeof text !== 'string' || Object.is(value, -0)) return false;
  if (!isObject(value))
    return typeof value !== 'function' && typeof value !== 'symbol' && String(value) === text;
  if (tagOf(value) === 'URL' || tagOf(value).startsWith('Temporal.')) return String(value) === text;
  try {
    if (!/^[[{]/.test(text) || parsingRounds(text)) return false;
    return JSON.stringify(JSON.parse(text)) === JSON.stringify(value, refuseLoss);
  } catch {
    return false;
  }
}

/** Stops JSON.stringify at what it would drop or turn into something else, such as a Map, a Date or NaN. */
function refuseLoss(this: Record<string, unknown>, key: string, part: unknown): unknown {
  const kept = isObject(part)
    ? Array.isArray(part) || isPlain(part)
    : part === null || typeof part === 'string' || typeof part === 'boolean' || Number.isFinite(part);
  if (!kept || part !== this[key] || Object.is(part, -0)) throw new TypeError('JSON cannot hold this value.');
  return part;
}

/** The `Object.prototype` that a value descends from. Each realm has its own. */
function realmOf(object: object): object | undefined {
  let root = object;
  for (let depth = 0; depth < 100 && Object.getPrototypeOf(root); depth++)
    root = Object.getPrototypeOf(root) as object;
  return root !== object && Object.hasOwn(root, 'isPrototypeOf') ? root : undefined;
}

function classCause(received: object, expected: object): Cause | undefined {
  const [got, wanted] = [describeType(received), describeType(expected)];
  if (Object.getPrototypeOf(received) === Object.getPrototypeOf(expected))
    return got === wanted ? undefined : mismatchCause('type', got, wanted);
  if (got !== wanted) {
    if (got === 'an iterator') return mismatchCause('type', got, wanted, '; spread it to compare its items');
    if (tagOf(received) !== tagOf(expected)) return mismatchCause('type', got, wanted);
    const bare = !Object.getPrototypeOf(received) || !Object.getPrototypeOf(expected);
    return mismatchCause(bare ? 'null-prototype' : 'class', got, wanted);
  }
  const [gotRealm, wantedRealm] = [realmOf(received), realmOf(expected)];
  if (gotRealm && wantedRealm && gotRealm !== wantedRealm) {
    return {
      id: 'realm',
      summary: 'comes from another realm',
      message: 'The two come from different realms (vm contexts or frames), each with its own classes.',
    };
  }
  if (received.constructor === expected.constructor) return undefined;
  // Two classes can have one description, such as "a ref", without having one name.
  const [gotName, wantedName] = [received, expected].map(classNameOf);
  if (gotName && wantedName && gotName !== wantedName) {
    const named = (name: string): string => withArticle(reveal(truncate(name, 40)));
    return mismatchCause('class', named(gotName), named(wantedName));
  }
  return {
    id: 'class',
    summary: 'is of another class with the same name',
    message: `Each is ${got}, but of two different classes with that name.`,
  };
}
