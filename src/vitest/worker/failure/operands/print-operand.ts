import { hasFace, isPrivateKey } from '../../../../explain/values/faces.js';
import {
  bytesOf,
  classNameOf,
  elementInWrapper,
  isDomNode,
  isError,
  isIterable,
  isMock,
  isObject,
  isOneShot,
  isPlain,
  isPromise,
  peek,
} from '../../../../explain/values/kinds.js';
import { isProxy } from '../../../../explain/values/node-util.js';
import { isLink } from '../../../../explain/values/own-keys.js';
import { preview } from '../../../../explain/values/preview.js';
import { reveal, truncate } from '../../../../explain/values/quote.js';
import { nameOfUnlisted, printIssues } from '../../../../explain/values/secrets.js';
import { tagOf } from '../../../../text/tag.js';
import { withoutLongStyles } from './long-styles.js';
import type { Operand } from './operand.js';
import { fieldsWithBody } from './response-body.js';
import { gistOfResponse } from './response-like.js';
import { concealFor } from './secrecy.js';

const MOST_FIELDS = 200;
/** With more, a plain object is a library and not a few callbacks. */
const MOST_METHODS = 8;
const LONGEST_TEXT = 240;
const LONGEST_SMALL = 60;
/** Of a longer list of numbers, the first few say as much as many. */
const MOST_NUMBERS = 40;

const nameOf = (instance: object): string => reveal(truncate(classNameOf(instance) ?? '', 40));

/** A plain object or an instance, whose content is its fields. */
function isRecord(value: unknown): value is object {
  return (
    isObject(value) &&
    tagOf(value) === 'Object' &&
    !hasFace(value) &&
    !isIterable(value) &&
    !isError(value) &&
    !isDomNode(value) &&
    !elementInWrapper(value)
  );
}

const isMachinery = (value: unknown): boolean => typeof value === 'function' && !isMock(value);
const isListOfCallbacks = (value: unknown): boolean => Array.isArray(value) && isMachinery(peek(value, 0));

/** The fields that hold a record's data: not its methods, nor what an instance marks as its own business. */
function dataKeysOf(record: object): string[] {
  return (
    Object.keys(record)
      .slice(0, MOST_FIELDS)
      .filter((key) => !isMachinery(peek(record, key)) && (isPlain(record) || !isPrivateKey(key)))
      .filter((key) => isPlain(record) || !isListOfCallbacks(peek(record, key)))
      .filter((key) => !Object.getOwnPropertyDescriptor(record, key)?.get)
      // A proxy may list a key whose value only its `get` trap knows.
      .filter((key) => peek(record, key) !== undefined || !isProxy(record))
  );
}

/** An instance with as many methods as data is a service or a framework's object, and not something that was computed. */
function isService(value: unknown): boolean {
  if (!isRecord(value) && !(isObject(value) && isPlain(value))) return false;
  // A stand-in for a response.
  if (typeof peek(value, 'status') === 'number') return false;
  const methods = Object.keys(value)
    .slice(0, MOST_FIELDS)
    .filter((key) => isMachinery(peek(value, key)));
  return methods.length > 0 && methods.length >= dataKeysOf(value).length;
}

/** Whether a value could tell a reader anything. */
export function isWorthShowing(value: unknown): boolean {
  if (
    isMachinery(value) ||
    isService(value) ||
    isPromise(value) ||
    nameOfUnlisted(value) ||
    tagOf(value) === 'Module'
  )
    return false;
  if (!isRecord(value)) return !isObject(value) || !isOneShot(value);
  return dataKeysOf(value).length > 0 || (isPlain(value) && Object.keys(value).length === 0);
}

/** A node of a framework's own tree, which is mostly links and bookkeeping. */
export function isTreeNode(value: unknown): boolean {
  return isRecord(value) && 'parentNode' in value && Array.isArray(peek(value, 'children'));
}

/** The text in a Buffer, such as a child process's output. */
function textIn(value: unknown): string | undefined {
  const bytes = isObject(value) && classNameOf(value) === 'Buffer' ? bytesOf(value) : undefined;
  const text = bytes && new TextDecoder().decode(bytes.subarray(0, LONGEST_TEXT * 8), { stream: true });
  return text === undefined || /(?![\t\n\r]|.\[\d)[\p{Cc}\uFFFD]/u.test(text) ? undefined : text;
}

/** An operand's value on one line, without secrets and machinery. */
export function printOperand(operand: Operand, room: number): string {
  const { value, name: ownName } = operand;
  const isNumbers = Array.isArray(value) && value.length > MOST_NUMBERS && typeof peek(value, 0) === 'number';
  const width = isNumbers ? Math.min(room, 60) : room;
  const concealSecrets = withoutLongStyles(concealFor(operand), operand);
  const mask = concealSecrets(Array.isArray(value) ? ownName : undefined, value);
  if (mask !== undefined) return mask;
  const conceal = (key: string | undefined, part: unknown): string | undefined => {
    const secret = concealSecrets(key, part);
    if (secret !== undefined || !isObject(part)) return secret;
    const text = textIn(part);
    if (text !== undefined) return `Buffer(${preview(text, Math.min(width / 2, LONGEST_TEXT), { conceal })})`;
    if (part !== value && isService(part)) {
      if (!isPlain(part)) return `${nameOf(part)} {…}`;
      if (Object.keys(part).length > MOST_METHODS) return '{…}';
    }
    // A framework's own links lead away from the data, and back to it.
    if (key !== undefined && (isPrivateKey(key) || /^(?:parent|owner)(?:Node|Element|Document)$/.test(key)))
      return '{…}';
    if (key !== undefined && isLink(key) && 'parent' in part && 'children' in part) return '{…}';
    const printed = printIssues(part, width - 40, concealSecrets);
    // An error of another validator also repeats its issues in its message, as one long text.
    const issues = !printed && isError(part) && readQuietly(part, 'issues');
    return Array.isArray(issues)
      ? `${nameOf(part)} ${preview(issues, width - 40, { conceal: concealSecrets })}`
      : printed;
  };
  if (typeof value === 'string') return preview(value, Math.min(width, LONGEST_TEXT), { conceal });
  const response = isObject(value) && fieldsWithBody(value);
  if (response)
    return `${nameOf(value)} ${preview(response, width, { conceal })}`.replace(
      'headers: Headers {',
      'headers: {',
    );
  const gist = isObject(value) && gistOfResponse(value);
  if (gist && preview(value, width, { conceal }).includes('…'))
    return `${isPlain(value) ? '' : `${nameOf(value)} `}${preview(gist, width, { conceal })}`;
  if (!isRecord(value) || Object.keys(value).length > MOST_FIELDS) return preview(value, width, { conceal });

  // The result of `spawnSync` has its streams twice.
  const keys = dataKeysOf(value)
    .filter((key) => key !== 'output' || !('stderr' in value && 'pid' in value))
    .filter((key) => !isPrivateKey(key) || !isObject(peek(value, key)));
  const symbols = isPlain(value) ? Object.getOwnPropertySymbols(value) : [];
  // Beside other fields, a symbol is a library's mark. Alone, it is all that tells the object from an empty one.
  const shown = Object.keys(value).length === 0 ? symbols : keys;
  const data: Record<PropertyKey, unknown> = Object.fromEntries(shown.map((key) => [key, peek(value, key)]));
  // A parse result may keep its errors behind a getter, which is what the test would read next.
  for (const key of ['error', 'errors', 'issues']) {
    if (Object.getOwnPropertyDescriptor(value, key)?.get) data[key] = readQuietly(value, key);
  }
  const kind = !Object.getPrototypeOf(value)
    ? '[null prototype] '
    : isPlain(value)
      ? ''
      : `${nameOf(value)} `;
  const name = `${isProxy(value) ? 'Proxy ' : ''}${kind}`;
  const isWhole = Object.keys(data).length === Object.keys(value).length;
  const printed = preview(data, width - name.length, { conceal });
  return name + (isWhole || printed.endsWith('more }') ? printed : printed.replace(/ \}$/, ', … }'));
}

export function isSmall(operand: Operand): boolean {
  const printed = printOperand(operand, LONGEST_SMALL * 2);
  return printed.length <= LONGEST_SMALL && !printed.includes('…');
}

function readQuietly(record: object, key: string): unknown {
  try {
    return Reflect.get(record, key);
  } catch {
    return undefined;
  }
}
