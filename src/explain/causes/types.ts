import { tagOf } from '../../text/tag.js';
import type { Cause } from '../types.js';
import { classNameOf, isIterable, isObject, isOneShot, isPromise, timeOf } from '../values/kinds.js';
import { reveal, truncate } from '../values/quote.js';
import { parseTimestamp } from './dates.js';

export function withArticle(noun: string): string {
  return `${/^(?:[aeio]|u(?!int|rl|se|ni))/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** `a string`, `null`, `a plain object`, `a Point`. */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (!isObject(value)) return withArticle(typeof value);
  if (isIterable(value) && isOneShot(value)) return 'an iterator';
  const name = classNameOf(value);
  if (name === undefined) return 'an object with a null prototype';
  if (name === 'Object') return 'a plain object';
  if (name === 'Array') return 'an array';
  return withArticle(`${reveal(truncate(name, 40))}${tagOf(value) === 'Object' ? ' instance' : ''}`);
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
  message: 'A promise where a value is expected. Await it, or use .resolves.',
};

/** Why two values are of different types or classes. Undefined when they are of one. */
export function typeCause(received: unknown, expected: unknown): Cause | undefined {
  if (isPromise(received) !== isPromise(expected)) {
    return isPromise(received)
      ? UNAWAITED_PROMISE
      : {
          id: 'unawaited-promise',
          summary: 'is compared with a promise that was not awaited',
          message: 'The expected value is a promise. Await it.',
        };
  }
  if (isObject(received) && isObject(expected)) return classCause(received, expected);

  const [got, wanted] = [describeType(received), describeType(expected)];
  if (got === wanted) return undefined;
  if (received == null && expected == null) return mismatchCause('undefined-vs-null', got, wanted);
  if (isDateAs(received, expected) || isDateAs(expected, received)) {
    const id = typeof received === 'string' || typeof expected === 'string' ? 'date-vs-string' : 'type';
    return mismatchCause(id, got, wanted, '; both stand for the same time');
  }
  if (isTextOf(received, expected) || isTextOf(expected, received)) {
    return mismatchCause('stringified', got, wanted, '; equal once converted');
  }
  const numeric = [received, expected].every(
    (value) => typeof value === 'number' || typeof value === 'bigint',
  );
  return mismatchCause(
    'type',
    got,
    wanted,
    numeric && String(received) === String(expected) ? '; equal once converted' : '',
  );
}

function isDateAs(date: unknown, other: unknown): boolean {
  if (!isObject(date) || tagOf(date) !== 'Date') return false;
  if (typeof other !== 'string') return other === timeOf(date);
  const written = new Date(timeOf(date));
  return (
    parseTimestamp(other)?.time === timeOf(date) ||
    other === written.toString() ||
    other === written.toUTCString()
  );
}

function isTextOf(text: unknown, value: unknown): boolean {
  if (typeof text !== 'string') return false;
  // Number() rounds a longer text, which would hide that very loss.
  if (typeof value === 'number' && text.trim() !== '' && text.length < 16 && Number(text) === value)
    return true;
  if (!isObject(value)) return typeof value !== 'function' && String(value) === text;
  if (tagOf(value) === 'URL' || tagOf(value).startsWith('Temporal.')) return String(value) === text;
  try {
    return /^[[{]/.test(text) && JSON.stringify(JSON.parse(text)) === JSON.stringify(value, refuseLoss);
  } catch {
    return false;
  }
}

/** Stops JSON.stringify at what it would drop or turn into something else, such as a Map or NaN. */
function refuseLoss(_key: string, part: unknown): unknown {
  const kept =
    ['Object', 'Array', 'String', 'Boolean', 'Null'].includes(tagOf(part)) || Number.isFinite(part);
  if (!kept) throw new TypeError('JSON cannot hold this value.');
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
  if (Object.getPrototypeOf(received) === Object.getPrototypeOf(expected)) return undefined;
  const [got, wanted] = [describeType(received), describeType(expected)];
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
  return {
    id: 'class',
    summary: 'is of another class with the same name',
    message: `Each is ${got}, but of two different classes with that name.`,
  };
}
