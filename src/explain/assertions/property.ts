import { formatCount } from '../../text/count.js';
import { loneKeyCauses } from '../causes/keys.js';
import { slipBetween } from '../causes/spelling.js';
import { describeType, UNAWAITED_PROMISE } from '../causes/types.js';
import type { Finding } from '../compare/finding.js';
import { type Path, placeOf, stepTo } from '../compare/path.js';
import { Rule } from '../compare/rules.js';
import type { Inquiry } from '../inquiry.js';
import { hasFace } from '../values/faces.js';
import { isIterable, isObject, isPromise } from '../values/kinds.js';
import { ABSENT, read, Thrown } from '../values/placeholders.js';
import { isIdentifier, preview } from '../values/preview.js';
import { quote, truncate } from '../values/quote.js';
import { itemRules } from './containment.js';
import { inquireEqual } from './equality.js';

type Key = string | number;

const KEYS_LISTED = 12;

/** `a.b[0]` as its keys. A key of the object itself wins over the reading as a path, as in Vitest. */
export function keysOf(object: unknown, path: Key | readonly Key[]): Key[] {
  if (typeof path === 'object') return [...path];
  if (typeof path === 'number' || Object.hasOwn(Object(object) as object, path)) return [path];
  return Array.from(path.matchAll(/\[(\d+)\]|\[?(?:\\[.[\]]|[^.[])+/g), ([name, index]) =>
    index === undefined ? name.replace(/\\([.[\]])/g, '$1') : Number(index),
  );
}

/** `expected` is `ABSENT` when the assertion asks only that the property exists. */
export function inquireProperty(
  inquiry: Inquiry,
  object: unknown,
  path: Key | readonly Key[],
  expected: unknown,
): void {
  const keys = keysOf(object, path);
  let value = object;
  let at: Path;
  for (const [depth, key] of keys.entries()) {
    if (Thrown.is(value)) break;
    if (value == null || !(key in Object(value))) {
      const finding = absence(inquiry, value, at, key, depth === keys.length - 1 ? expected : ABSENT);
      inquiry.walk.run(() => inquiry.walk.report(finding));
      return;
    }
    at = stepTo(at, 'key', key, Array.isArray(value) ? value.length : undefined);
    value = read(Object(value) as object, key);
  }
  if (expected !== ABSENT || Thrown.is(value))
    inquireEqual(inquiry, value, expected, itemRules(inquiry) | Rule.Swapped, at);
}

function absence(inquiry: Inquiry, holder: unknown, at: Path, key: Key, expected: unknown): Finding {
  if (isPromise(holder))
    return { kind: 'changed', at, received: holder, expected: ABSENT, causes: [UNAWAITED_PROMISE] };
  const names = isObject(holder) && !isIterable(holder) && !hasFace(holder) ? Object.keys(holder) : [];
  for (const name of names.slice(0, 2500)) {
    const slip = slipBetween(name, String(key));
    // With no value to go by, a key one letter off is only listed among the others.
    if (slip && !slip.doubtful)
      return {
        kind: 'renamed',
        at: stepTo(at, 'key', name, undefined, key),
        received: name,
        expected: String(key),
        causes: slip.causes,
      };
  }

  const owner = truncate(placeOf(at), 80) || 'The value';
  if (names.length > 0) {
    const listed = names
      .slice(0, KEYS_LISTED)
      .map((name) => (isIdentifier(name) ? truncate(name, 30) : quote(name, 30)));
    const rest = names.length - listed.length;
    inquiry.notes.push(
      `${owner} has the keys ${listed.join(', ')}${rest > 0 ? ` and ${formatCount(rest)} more` : ''}.`,
    );
  } else {
    inquiry.notes.push(
      `${owner} is ${holder == null ? '' : `${describeType(holder)}: `}${preview(holder, 120)}.`,
    );
  }
  return {
    kind: 'missing',
    at: stepTo(at, 'key', key),
    received: ABSENT,
    expected,
    causes: loneKeyCauses('missing', expected),
  };
}
