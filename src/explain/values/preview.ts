import { countOf, formatCount } from '../../text/count.js';
import {
  type AsymmetricMatcher,
  builtInMatcherName,
  bytesOf,
  classNameOf,
  isAsymmetric,
  isDomNode,
  isError,
  isIterable,
  isObject,
  isOneShot,
  nameOf,
  peek,
  tagOf,
  timeOf,
} from './kinds.js';
import { HOLE, Thrown } from './placeholders.js';
import { quote, reveal, truncate } from './quote.js';

interface Context {
  /** The objects being printed, outermost first. */
  parents: readonly object[];
  /** Forbids running an iterator or a getter of any class. Own getters never run. */
  passive: boolean;
}

const MAX_DEPTH = 6;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function isIdentifier(key: string): boolean {
  return IDENTIFIER.test(key);
}

/**
 * Any value on one line of about `width` characters. The work is bounded by the width, and nothing
 * throws. pretty-format offers neither, and runs getters.
 */
export function preview(value: unknown, width = 60, { passive = false } = {}): string {
  return truncate(print(value, width, { parents: [], passive }), width + 40);
}

export function hex(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}

function print(value: unknown, width: number, context: Context): string {
  try {
    if (value === HOLE) return '<empty slot>';
    if (Thrown.is(value)) return `<throws ${print(value.error, width, context)}>`;
    if (typeof value === 'string') return quote(value, Math.max(width - 2, 12));
    if (typeof value === 'function') return printFunction(value);
    if (!isObject(value)) return printScalar(value, width);
    if (context.parents.includes(value)) return '[Circular]';
    return printObject(value, width, { ...context, parents: [...context.parents, value] });
  } catch {
    return '<unreadable>';
  }
}

function printScalar(value: unknown, width: number): string {
  if (Object.is(value, -0)) return '-0';
  return truncate(reveal(typeof value === 'bigint' ? `${value}n` : String(value)), Math.max(width, 30));
}

function printFunction(value: object): string {
  const kind = Function.prototype.toString.call(value).startsWith('class') ? 'class' : 'Function';
  return `[${kind} ${reveal(truncate(nameOf(value), 40)) || '(anonymous)'}]`;
}

function printObject(value: object, width: number, context: Context): string {
  const name = reveal(truncate(classNameOf(value) ?? '[null prototype]', 40));
  const item = (entry: unknown, room: number): string => print(entry, room, context);
  const list = <Item>(
    items: Iterable<Item>,
    show: (entry: Item, room: number) => string,
    size?: number,
  ): string => (context.parents.length > MAX_DEPTH ? '…' : printList(items, show, width - name.length, size));

  if (Array.isArray(value)) {
    return `${name === 'Array' ? '' : `${name} `}[${list(slotsOf(value), item, value.length)}]`;
  }
  const special = printSpecial(value, name, width, context);
  if (special !== undefined) return special;

  if (tagOf(value) === 'Map') {
    const map = value as Map<unknown, unknown>;
    const entry = ([key, held]: [unknown, unknown], room: number): string =>
      `${item(key, room / 2)} => ${item(held, room / 2)}`;
    return `${name} ${braces(list(Map.prototype.entries.call(map), entry, map.size))}`;
  }
  if (tagOf(value) === 'Set') {
    const set = value as Set<unknown>;
    return `${name} ${braces(list(Set.prototype.values.call(set), item, set.size))}`;
  }
  if (ArrayBuffer.isView(value) || (!context.passive && isIterable(value) && !isOneShot(value))) {
    return `${name} [${list(value as Iterable<unknown>, item)}]`;
  }

  const keys = Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
  const fields = braces(list(keys, (key, room) => printField(value, key, room, context), keys.length));
  if (isError(value)) {
    const message = context.passive ? peek(value, 'message') : value.message;
    return `${name}(${item(message, width)})${keys.length > 0 ? ` ${fields}` : ''}`;
  }
  return name === 'Object' ? fields : `${name} ${fields}`;
}

/** Objects whose content is not in their keys or items. */
function printSpecial(value: object, name: string, width: number, context: Context): string | undefined {
  const tag = tagOf(value);
  if (tag === 'Date')
    return Number.isNaN(timeOf(value)) ? 'Invalid Date' : `Date(${new Date(timeOf(value)).toISOString()})`;
  if (tag === 'RegExp') return reveal(truncate(RegExp.prototype.toString.call(value), width));
  if (['Number', 'String', 'Boolean'].includes(tag))
    return `${name}(${print(value.valueOf(), width, context)})`;
  if (tag === 'URL' || tag === 'URLSearchParams' || tag.startsWith('Temporal.')) {
    return `${tag}(${quote(String(value), width)})`;
  }
  if (tag.endsWith('Iterator') || tag.endsWith('Generator')) return `[${reveal(truncate(tag, 40))}]`;
  const bytes = bytesOf(value);
  if (bytes) {
    const shown = Array.from(bytes.subarray(0, Math.max(4, Math.min(width / 4, 16))), hex);
    const rest = shown.length < bytes.length ? ` … ${countOf(bytes.length, 'byte')}` : '';
    return `${name} <${shown.join(' ')}${rest}>`;
  }
  if (context.passive) return undefined;
  if (isDomNode(value)) {
    return value.outerHTML === undefined
      ? `${value.nodeName} ${quote(value.nodeValue ?? '', width)}`
      : reveal(truncate(value.outerHTML, width));
  }
  return isAsymmetric(value) ? printMatcher(value, width, context) : undefined;
}

/** As the user wrote it: `expect.any(Number)`. */
function printMatcher(matcher: AsymmetricMatcher, width: number, context: Context): string {
  const name = builtInMatcherName(matcher);
  if (name === undefined)
    return reveal(truncate(matcher.toAsymmetricMatcher?.() ?? 'an asymmetric matcher', width));
  if (name === 'Anything') return 'expect.anything()';
  if (name === 'Any') return `expect.any(${reveal(nameOf(matcher.sample))})`;

  const isOwn = /^[A-Z]/.test(name);
  const method = isOwn
    ? name
        .replace('Not', '')
        .replace('NumberClose', 'Close')
        .replace(/^./, (first) => first.toLowerCase())
    : name.replace(/^not\./, '');
  const ownArguments = method === 'closeTo' ? [matcher.sample, peek(matcher, 'precision')] : [matcher.sample];
  const given = !isOwn && Array.isArray(matcher.sample) ? matcher.sample : ownArguments;
  const inside =
    method === 'schemaMatching'
      ? '…'
      : printList(given, (entry, room) => print(entry, room, context), width - 20);
  return `expect.${matcher.inverse ? 'not.' : ''}${reveal(method)}(${inside})`;
}

function printField(owner: object, key: string | symbol, width: number, context: Context): string {
  const label =
    typeof key === 'symbol'
      ? `[${printScalar(key, 30)}]`
      : isIdentifier(key)
        ? truncate(key, 40)
        : quote(key, 40);
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  return `${label}: ${descriptor?.get ? '[Getter]' : print(descriptor?.value, width - label.length - 2, context)}`;
}

function* slotsOf(array: unknown[]): Generator<unknown> {
  for (let index = 0; index < array.length; index++) yield index in array ? peek(array, index) : HOLE;
}

function printList<Item>(
  items: Iterable<Item>,
  show: (item: Item, room: number) => string,
  width: number,
  size?: number,
): string {
  const parts: string[] = [];
  let room = width;
  for (const item of items) {
    const part = room >= 4 || (parts.length === 0 && room >= -8) ? show(item, room) : undefined;
    // The stub of an item says less than the count does.
    if (part === undefined || (parts.length > 0 && room < 30 && part.includes('…'))) {
      parts.push(size === undefined ? '…' : `… ${formatCount(size - parts.length)} more`);
      break;
    }
    parts.push(part);
    room -= part.length + 2;
  }
  return parts.join(', ');
}

function braces(inside: string): string {
  return inside ? `{ ${inside} }` : '{}';
}
