// The objects of the web platform and of Node, told by what they offer, so that every implementation counts.
import { hasMethods, isIterable } from './kinds.js';
import { read, Thrown } from './placeholders.js';

type Fields = Record<string, unknown>;

const has = (value: object, ...keys: string[]): boolean => keys.every((key) => key in value);

/** Headers, URLSearchParams or FormData: values by name, where a name may repeat. */
export function isNamedList(value: object): value is Iterable<[string, unknown]> {
  return hasMethods(value, 'append', 'get', 'has', 'entries') && isIterable(value);
}

export function isUrl(value: object): value is URL {
  return has(value, 'href', 'searchParams', 'pathname') && Object.getPrototypeOf(value) !== Object.prototype;
}

/** The first `always` of these fields, and the others where they hold something. */
function pick(value: object, always: number, ...keys: string[]): Fields {
  const isBlank = (held: unknown): boolean =>
    !held || (isIterable(held) && held[Symbol.iterator]().next().done === true);
  return Object.fromEntries(
    keys
      .map((key) => [key, read(value, key)] as const)
      .filter(([, held], index) => !Thrown.is(held) && (index < always || !isBlank(held))),
  );
}

const EVENT_FIELDS = 'key ctrlKey shiftKey altKey metaKey repeat button detail data defaultPrevented'.split(
  ' ',
);

/** The kinds whose state is out of sight, each with what a person would look at. A body is never touched. */
const KINDS: readonly { is: (value: object) => boolean; fields: (value: object) => Fields }[] = [
  {
    is: (value) => has(value, 'bodyUsed', 'status', 'headers'),
    fields: (value) => pick(value, 1, 'status', 'statusText', 'url', 'redirected', 'headers', 'bodyUsed'),
  },
  {
    is: (value) => has(value, 'bodyUsed', 'method', 'url'),
    fields: (value) => pick(value, 2, 'method', 'url', 'headers', 'bodyUsed'),
  },
  {
    is: (value) => has(value, 'size', 'type') && hasMethods(value, 'slice'),
    fields: (value) => ({ ...pick(value, 0, 'name'), ...pick(value, 1, 'size', 'type') }),
  },
  {
    is: (value) => has(value, 'aborted', 'onabort') && hasMethods(value, 'addEventListener'),
    fields: (value) => pick(value, 1, 'aborted', 'reason'),
  },
  {
    is: (value) => has(value, 'locked') && (hasMethods(value, 'getReader') || hasMethods(value, 'getWriter')),
    fields: (value) => pick(value, 1, 'locked'),
  },
  {
    is: (value) => hasMethods(value, 'pipe', 'on') && has(value, 'rawHeaders'),
    fields: (value) => pick(value, 0, 'method', 'url', 'statusCode', 'headers', 'body'),
  },
  {
    is: (value) => hasMethods(value, 'pipe', 'on', 'getHeaders'),
    fields: (value) => ({
      ...pick(value, 0, 'method', 'path', 'statusCode', 'writableEnded'),
      headers: { ...(value as { getHeaders: () => object }).getHeaders() },
    }),
  },
  {
    is: (value) => hasMethods(value, 'pipe', 'on') && has(value, 'destroyed'),
    fields: (value) =>
      pick(
        value,
        0,
        'path',
        'readable',
        'readableEnded',
        'writable',
        'writableEnded',
        'destroyed',
        'errored',
      ),
  },
  {
    is: (value) =>
      has(value, 'type', 'target', 'eventPhase') && hasMethods(value, 'preventDefault', 'stopPropagation'),
    fields(value) {
      const own = Object.keys(value).filter((key) => key !== 'isTrusted');
      return { ...pick(value, own.length + 1, 'type', ...own), ...pick(value, 0, ...EVENT_FIELDS, 'target') };
    },
  },
  { is: (value) => hasMethods(value, 'hasRef', 'unref'), fields: () => ({}) },
];

/** The means to read the fields of a Response, Request, Blob, signal, event, stream or timer. Undefined for any other object. */
export function platformReader(value: object): ((value: object) => Fields) | undefined {
  return KINDS.find(({ is }) => is(value))?.fields;
}
