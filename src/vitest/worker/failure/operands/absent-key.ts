// Why an object had nothing under a key, or nothing that could be called.
import { slipBetween } from '../../../../explain/causes/spelling.js';
import { describeType } from '../../../../explain/causes/types.js';
import { codeOf, stepTo } from '../../../../explain/compare/path.js';
import {
  descriptorOf,
  elementInWrapper,
  isObject,
  isPlain,
  isPromise,
  peek,
} from '../../../../explain/values/kinds.js';
import { isProxy } from '../../../../explain/values/node-util.js';
import { isNamedList } from '../../../../explain/values/platform.js';
import { preview } from '../../../../explain/values/preview.js';
import { nameOfUnlisted } from '../../../../explain/values/secrets.js';
import { formatCount } from '../../../../text/count.js';
import { listOf } from '../../../../text/list.js';
import { tagOf } from '../../../../text/tag.js';
import type { Operand } from './operand.js';

const MOST_KEYS = 2500;
/** In a larger object, some part is likely to have the key by chance. */
const MOST_PARTS = 20;

/** The start of every sentence here: `row has no "id"`. */
const lacks = (holder: Operand, key: unknown): string => `${holder.text(40)} has no ${preview(key, 40)}`;

function nearKey(holder: Operand, key: unknown, held: Iterable<unknown>): string | undefined {
  if (nameOfUnlisted(holder.value) || Object(key) === key) return undefined;
  const keys: unknown[] = [];
  for (const other of held) if (keys.push(other) > MOST_KEYS) return undefined;
  if (keys.includes(key)) return undefined;
  const slips = keys.flatMap((other) => {
    const slip = slipBetween(other, key);
    return slip ? [{ other, ...slip }] : [];
  });
  const near = slips.find(({ doubtful }) => !doubtful) ?? slips[0];
  if (!near) return undefined;
  // A doubtful one may be a key in its own right, so it is only named.
  const reason = near.doubtful ? '' : `, which ${near.causes[0]?.summary}`;
  return `${lacks(holder, key)}. It has ${preview(near.other, 40)}${reason}.`;
}

/** For a Map, headers and the like. */
export function absentEntry(holder: Operand, key: unknown): string | undefined {
  const { value } = holder;
  const hasEntries = isObject(value) && (tagOf(value) === 'Map' || isNamedList(value));
  return hasEntries ? nearKey(holder, key, (value as Map<unknown, unknown>).keys()) : undefined;
}

export function absentAttribute(holder: Operand, name: unknown): string | undefined {
  const element = holder.value as { getAttributeNames?: () => string[] } | undefined;
  return nearKey(holder, name, element?.getAttributeNames?.() ?? []);
}

/** A Map or a Set that was read as if it were an object or a list. */
function inCollection(holder: Operand, key: string | number): string | undefined {
  const collection = holder.value as Map<unknown, unknown>;
  const tag = tagOf(collection);
  const asEntry = `${holder.text(40)} has ${preview(key, 40)} as an entry, which .get() reads, and not as a property.`;
  if (/^(?:Headers|URLSearchParams|FormData)$/.test(tag))
    return /^[\w-]+$/.test(String(key)) && collection.has(key) ? asEntry : undefined;
  if ((tag !== 'Map' && tag !== 'Set') || isProxy(collection)) return undefined;
  if (key === 'length') return `${lacks(holder, key)}. Its size is ${formatCount(collection.size)}.`;
  return tag === 'Map' && Map.prototype.has.call(collection, key) ? asEntry : undefined;
}

/** The only part of a record or a list that has the key, as `res.body` or `rows[0]` may. */
function oneLevelDown(holder: Operand, key: string | number): string | undefined {
  const value = holder.value as object;
  if (typeof key === 'number' || !(Array.isArray(value) ? value.length === 1 : isPlain(value)))
    return undefined;
  const keys = Object.keys(value);
  const [owner, rival] = (keys.length > MOST_PARTS ? [] : keys).filter((each) => {
    const part = peek(value, each);
    return isObject(part) && isPlain(part) && Object.hasOwn(part, key) && peek(part, key) !== undefined;
  });
  return owner !== undefined && rival === undefined
    ? `${lacks(holder, key)}, but its ${codeOf(stepTo(undefined, 'key', owner))} has.`
    : undefined;
}

export function absentProperty(holder: Operand, key: unknown): string | undefined {
  const { value } = holder;
  if (typeof key !== 'string' && typeof key !== 'number') return undefined;
  if (!isObject(value) || nameOfUnlisted(value) || key in value) return undefined;
  if (isPromise(value))
    return `${holder.text(40)} is a promise, which has no ${preview(key, 40)}. To read its result, await it.`;
  return (
    inCollection(holder, key) ??
    nearKey(holder, key, Array.isArray(value) ? [] : Object.keys(value)) ??
    oneLevelDown(holder, key)
  );
}

/** What stands in the place of a method. A proxy may give something else than it holds. */
export function absentMethod(holder: Operand, name: string): string | undefined {
  const { value } = holder;
  if (!isObject(value) || isProxy(value)) return undefined;
  const descriptor = descriptorOf(value, name);
  if (!descriptor) return absentProperty(holder, name);
  const member = `${holder.text(40)}${codeOf(stepTo(undefined, 'key', name))}`;
  const { get, value: held } = descriptor;
  if (get) return `${member} is a getter.`;
  return typeof held === 'function' ? undefined : `${member} is ${describeType(held)}.`;
}

/** For `wrapper.emitted('name')` of Vue Test Utils, which without a name only lists what it has heard. */
export function absentEvent({ value }: Operand): string | undefined {
  if (!elementInWrapper(value)) return undefined;
  const names = Object.keys((value as { emitted: () => object }).emitted()).map((name) => preview(name, 40));
  return names.length > 0 ? `It has emitted ${listOf(names, 8)}.` : 'It has emitted nothing.';
}
