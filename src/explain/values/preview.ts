import { tagOf } from '../../text/tag.js';
import { countOf } from '../../text/count.js';
import { type Conceal, concealedWithin, concealInMarkup, concealInUrl } from './conceal.js';
import { type Face, faceOf, fieldsBeside } from './faces.js';
import { isElement, printElement } from './jsx.js';
import {
  type AsymmetricMatcher,
  builtInMatcherName,
  bytesOf,
  classNameOf,
  type DomNode,
  isAsymmetric,
  elementInWrapper,
  isDomNode,
  isError,
  isImmutable,
  isIterable,
  isMock,
  isObject,
  isOneShot,
  isPlain,
  nameOf,
  peek,
  timeOf,
  yieldsNoContent,
} from './kinds.js';
import { braces, printList } from './lists.js';
import { isProxy, stateOf } from './node-util.js';
import { isLink, LONG_LIST, namedKeys } from './own-keys.js';
import { HOLE, MORE, read, Thrown } from './placeholders.js';
import { isNamedList, isUrl } from './platform.js';
import { quote, reveal, truncate } from './quote.js';

export interface PreviewOptions {
  /** Forbids running any method or getter of the value, and so shows no face. */
  passive?: boolean;
  /** Asked about every value at any depth. Its answer, if any, is printed in that value's place. */
  conceal?: Conceal;
}

interface Context extends PreviewOptions {
  /** The objects being printed, outermost first. */
  parents: readonly object[];
}

const MAX_DEPTH = 10;
const KEYS_OF_NODE = { least: 7, most: 50 };
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function isIdentifier(key: string): boolean {
  return IDENTIFIER.test(key);
}

/**
 * Any value on one line of about `width` characters. Nothing throws, and the work is bounded by the
 * width, but for what a face's own method does. pretty-format offers neither.
 */
export function preview(value: unknown, width = 60, options: PreviewOptions = {}): string {
  return truncate(print(value, width, { ...options, parents: [] }), width + 40);
}

export function hex(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}

/** `key` is the name under which the value is held. */
function print(value: unknown, width: number, context: Context, key?: string): string {
  try {
    if (value === HOLE) return '<empty slot>';
    if (value === MORE) return '…';
    if (Thrown.is(value)) return `<throws ${print(value.error, width, context)}>`;
    const mask = context.conceal?.(key, value);
    if (mask !== undefined) return mask;
    if (typeof value === 'string') {
      const isAddress = context.conceal && (key === 'url' || key === 'path' || /^\w+:\/\//.test(value));
      return quote(
        isAddress ? concealInUrl(value, context.conceal as Conceal) : value,
        Math.max(width - 2, 12),
      );
    }
    if (Object(value) !== value) return printScalar(value, width);
    const object = value as object;
    if (context.parents.includes(object)) return '[Circular]';
    const inner = { ...context, parents: [...context.parents, object] };
    if (typeof object === 'function') return printFunction(object, width, inner);
    const label = isWorthCallingProxy(object, context) ? 'Proxy ' : '';
    return label + printObject(object, width - label.length, inner);
  } catch {
    return '<unreadable>';
  }
}

/** All that is read through a reactive proxy is one too, and a DOM in JavaScript is made of them. */
function isWorthCallingProxy(value: object, { parents }: Context): boolean {
  return (
    isProxy(value) &&
    !parents.some(isProxy) &&
    ['Object', 'Array', 'Map', 'Set', 'WeakMap', 'WeakSet'].includes(tagOf(value)) &&
    !('isEqualNode' in value)
  );
}

function printScalar(value: unknown, width: number): string {
  if (Object.is(value, -0)) return '-0';
  return truncate(reveal(typeof value === 'bigint' ? `${value}n` : String(value)), Math.max(width, 30));
}

function printFunction(value: object, width: number, context: Context): string {
  if (isMock(value) && !context.passive) {
    const { calls } = value.mock;
    const name = value.getMockName().replace(/^(?:vi\.fn\(\)|spy)$/, '');
    const call = (given: unknown[], room: number): string =>
      `(${printItems(given, room, context, given.length)})`;
    const listed = calls.length > 0 ? `: ${printList(calls, call, width - 20, calls.length)}` : '';
    return `[Mock${name && ` ${reveal(truncate(name, 40))}`}, ${countOf(calls.length, 'call')}${listed}]`;
  }
  const kind = Function.prototype.toString.call(value).startsWith('class') ? 'class' : 'Function';
  return `[${kind} ${reveal(truncate(nameOf(value), 40)) || '(anonymous)'}]`;
}

function printParts<Part>(
  parts: Iterable<Part>,
  show: (part: Part, room: number) => string,
  width: number,
  context: Context,
  size?: number,
): string {
  return context.parents.length > MAX_DEPTH && size !== 0 ? '…' : printList(parts, show, width, size);
}

function printItems(items: Iterable<unknown>, width: number, context: Context, size?: number): string {
  return printParts(items, (item, room) => print(item, room, context), width, context, size);
}

function printObject(value: object, width: number, context: Context): string {
  if (value === Object.prototype) return 'Object.prototype';
  const name = reveal(truncate(classNameOf(value) ?? '[null prototype]', 40));
  const room = width - name.length;
  if (Array.isArray(value)) {
    const items = printItems(slotsOf(value, context), room, context, value.length);
    // Listing the keys of a long array would make a string of each index.
    const keys = namedKeys(value, value.length < LONG_LIST ? Object.keys(value) : []);
    const fields = keys.length > 0 ? ` ${printFields(value, keys, room - items.length, context)}` : '';
    return `${name === 'Array' ? '' : `${name} `}[${items}]${fields}`;
  }
  if (isElement(value)) {
    if (context.parents.length > MAX_DEPTH) return '<…>';
    return printElement(value, width, (part, left, key) => print(part, left, context, key));
  }
  const face = context.passive ? undefined : faceOf(value, (part) => print(part, width, context));
  const special =
    (face && printFace(value, face, width, context)) ??
    printSpecial(value, name, width, context) ??
    printCollection(value, name, room, context);
  if (special !== undefined) return special;

  // What an instance keeps under symbols is its own business.
  const keys = (isPlain(value) ? Reflect.ownKeys(value) : Object.keys(value)).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
  if (!isError(value))
    return `${name === 'Object' ? '' : `${name} `}${printFields(value, tellingFirst(value, keys), room, context)}`;
  const message = print(context.passive ? peek(value, 'message') : value.message, width, context);
  // These two are hidden fields, though they are what the error is about.
  const shown = new Set([...keys, ...['cause', 'errors'].filter((key) => peek(value, key) !== undefined)]);
  shown.delete('message');
  shown.delete('stack');
  if (peek(value, 'name') === name) shown.delete('name');
  // Node's own errors are of classes without a name.
  return `${name.replace('(anonymous)', 'Error')}(${message})${shown.size > 0 ? ` ${printFields(value, [...shown], room, context)}` : ''}`;
}

/** A node of a tree is too large to be shown whole, so what names it must come before its links. */
function tellingFirst(value: object, keys: (string | symbol)[]): (string | symbol)[] {
  if (
    keys.length < KEYS_OF_NODE.least ||
    keys.length > KEYS_OF_NODE.most ||
    !keys.some((key) => /^parent(?:Node)?$/.test(String(key)))
  )
    return keys;
  const rankOf = (key: string | symbol): number => {
    const part = peek(value, key);
    return isLink(key) ? 3 : part == null ? 2 : Number(isObject(part));
  };
  return keys.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** Undefined if the face is a text that could give away what is concealed. */
function printFace(value: object, face: Face, width: number, outer: Context): string | undefined {
  const { source, content } = face;
  const { conceal } = outer;
  let context = outer;
  if (conceal && source !== 'platform' && source !== 'ref') {
    const masks = concealedWithin(value, conceal);
    if (masks.size > 0 && !isObject(content)) return undefined;
    // A face may give a concealed text under another name.
    const renamed = (part: unknown): string | undefined =>
      typeof part === 'string' ? masks.get(part) : undefined;
    context = { ...outer, conceal: (key, part) => conceal(key, part) ?? renamed(part) };
  }
  if (context.parents.length > MAX_DEPTH) return '…';

  const name = reveal(truncate(face.name, 40));
  const room = width - name.length - 2;
  if (source === 'ref') return `${name}(${print((content as { value: unknown }).value, room, context)})`;
  if (isObject(content)) {
    const inside = print(content, room, context);
    if (name === 'Object') return inside;
    return /^[[{]/.test(inside) ? `${name} ${inside}` : `${name}(${inside})`;
  }
  const text = face.verbatim
    ? (conceal?.(undefined, content) ?? printVerbatim(content as string, width))
    : `${name}(${print(content, Math.max(room, 42), context)})`;
  const { given, leftOut } = fieldsBeside(value, face);
  // A text that gives none of the fields may be there to hide them.
  if (leftOut.length === 0 || (conceal && given.length === 0)) return text;
  return `${text} ${printFields(value, leftOut, width - text.length, context)}`;
}

function printVerbatim(text: string, width: number): string {
  return reveal(truncate(text.slice(0, width * 8).replace(/\n\s*/g, ' '), Math.max(width, 42)));
}

function printCollection(value: object, name: string, width: number, context: Context): string | undefined {
  const tag = tagOf(value);
  const { passive } = context;
  const size = passive && isProxy(value) ? undefined : sizeOf(value, tag);
  if (tag === 'Map' || (!passive && isImmutable(value, 'KEYED'))) {
    const entry = ([key, held]: [unknown, unknown], room: number): string => {
      const label = print(key, room / 2, context);
      return `${label} => ${print(held, room - label.length - 4, context, typeof key === 'string' ? key : undefined)}`;
    };
    const entries = passive ? Map.prototype.entries.call(value) : (value as Map<unknown, unknown>);
    return `${name} ${braces(printParts(entries, entry, width, context, size))}`;
  }
  if (tag === 'Set' || (!passive && isImmutable(value, 'SET'))) {
    const members = passive ? Set.prototype.values.call(value) : (value as Set<unknown>);
    return `${name} ${braces(printItems(members, width, context, size))}`;
  }
  if (!passive && (isNamedList(value) || isImmutable(value, 'RECORD'))) {
    const entry = ([key, held]: [string, unknown], room: number): string =>
      printField(key, held, room, context);
    const entries = braces(printParts(value as Iterable<[string, unknown]>, entry, width, context));
    // Under `headers:` the name would only repeat that.
    const holder = context.parents.at(-2);
    return holder && peek(holder, 'headers') === value ? entries : `${name} ${entries}`;
  }
  if (tag === 'WeakMap' || tag === 'WeakSet') {
    const keys = Object.keys(value);
    return `${name} { <items unknown> }${keys.length > 0 ? ` ${printFields(value, keys, width, context)}` : ''}`;
  }
  if (tag === 'Arguments')
    return `Arguments [${printItems(slotsOf(value as unknown[], context), width, context)}]`;
  if (
    ArrayBuffer.isView(value) ||
    (!passive && isIterable(value) && !isOneShot(value) && !yieldsNoContent(value))
  ) {
    return `${name} [${printItems(value as Iterable<unknown>, width, context, size)}]`;
  }
  return undefined;
}

function sizeOf(value: object, tag: string): number | undefined {
  const size = tag === 'Map' || tag === 'Set' ? (value as Set<unknown>).size : peek(value, 'size');
  return typeof size === 'number' ? size : undefined;
}

/** Objects whose content is not in their keys or items. */
function printSpecial(value: object, name: string, width: number, context: Context): string | undefined {
  const tag = tagOf(value);
  const { conceal } = context;
  if (tag === 'Date')
    return Number.isNaN(timeOf(value)) ? 'Invalid Date' : `Date(${new Date(timeOf(value)).toISOString()})`;
  if (tag === 'RegExp') return reveal(truncate(RegExp.prototype.toString.call(value), width));
  if (['Number', 'String', 'Boolean'].includes(tag))
    return `${name}(${print(value.valueOf(), width, context)})`;
  if (tag.startsWith('Temporal.')) return `${tag}(${quote(String(value), Math.max(width, 60))})`;
  if (tag === 'URL' || tag === 'URLSearchParams' || (!context.passive && isUrl(value))) {
    const text = String(value);
    return `${name}(${conceal?.(undefined, text) ?? quote(conceal ? concealInUrl(text, conceal) : text, width)})`;
  }
  if (tag.endsWith('Iterator') || tag.endsWith('Generator')) return `[${reveal(truncate(tag, 40))}]`;
  if (tag === 'Promise') {
    const state = stateOf(value) ?? '…';
    const bare = /^(?:<pending>|<rejected>|…)/.exec(state)?.[0] ?? '<fulfilled>';
    return `${name} { ${conceal ? bare : reveal(truncate(state, width))} }`;
  }
  const bytes = bytesOf(value);
  if (bytes) {
    const shown = Array.from(bytes.subarray(0, Math.max(4, Math.min(width / 4, 16))), hex);
    const rest = shown.length < bytes.length ? ` … ${countOf(bytes.length, 'byte')}` : '';
    return `${name} <${shown.join(' ')}${rest}>`;
  }
  if (context.passive) return undefined;
  if (isDomNode(value)) return printNode(value, width, context);
  const wrapped = elementInWrapper(value);
  if (wrapped) return `${name} ${printNode(wrapped, width, context)}`;
  return isAsymmetric(value) ? printMatcher(value, width, context) : undefined;
}

function printNode(node: DomNode, width: number, context: Context): string {
  const { outerHTML, nodeName, nodeValue } = node;
  if (outerHTML === undefined) {
    return nodeValue === null
      ? `${nodeName} [${printItems(Array.from(node.childNodes), width - nodeName.length, context)}]`
      : `${nodeName} ${print(nodeValue, width, context)}`;
  }
  const { conceal } = context;
  const markup = conceal ? concealInMarkup(outerHTML.slice(0, 100_000), conceal) : outerHTML;
  return reveal(truncate(markup, Math.max(width, 20)));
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
  const inside = method === 'schemaMatching' ? '…' : printItems(given, width - 20, context);
  return `expect.${matcher.inverse ? 'not.' : ''}${reveal(method)}(${inside})`;
}

const GETTER = Symbol('getter');

function printFields(
  owner: object,
  keys: readonly (string | symbol)[],
  width: number,
  context: Context,
): string {
  const field = (key: string | symbol, room: number): string =>
    printField(key, held(owner, key, context), room, context);
  // The mark of a selection is no field, and so is not counted among those left out.
  const fields = keys.filter((key) => key !== MORE);
  const listed = printParts(
    fields,
    field,
    width,
    context,
    fields.length === keys.length ? keys.length : undefined,
  );
  return braces(
    fields.length === keys.length || listed.endsWith(', …') ? listed : `${listed && `${listed}, `}…`,
  );
}

function printField(key: string | symbol, value: unknown, width: number, context: Context): string {
  const name = typeof key === 'symbol' ? key.description : key;
  const label =
    typeof key === 'symbol'
      ? `[${printScalar(key, 30)}]`
      : isIdentifier(key)
        ? truncate(key, 40)
        : quote(key, 40);
  return `${label}: ${value === GETTER ? '[Getter]' : print(value, width - label.length - 2, context, name)}`;
}

function held(owner: object, key: PropertyKey, { passive }: Context): unknown {
  if (!passive) return read(owner, key);
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  return descriptor?.get ? GETTER : descriptor?.value;
}

function* slotsOf(array: unknown[], { passive }: Context): Generator<unknown> {
  for (let index = 0; index < array.length; index++)
    yield index in array ? (passive ? peek : read)(array, index) : HOLE;
}
