import { bytesOf, isObject, peek } from '../../../../explain/values/kinds.js';
import { platformReader } from '../../../../explain/values/platform.js';

const LONGEST_JSON = 100_000;

/**
 * A Response's fields with its body, if that is at hand. Up to Node 22 a body that was given as a text is kept
 * beside its stream, so showing it consumes nothing.
 */
export function fieldsWithBody(response: object): object | undefined {
  const key = Object.getOwnPropertySymbols(response).find(({ description }) => description === 'state');
  const state = key && peek(response, key);
  const source =
    isObject(state) && 'status' in state && (state as { body?: { source?: unknown } }).body?.source;
  const text = textOf(source, response);
  const { status, bodyUsed, ...rest } = (platformReader(response)?.(response) ?? {}) as Record<
    string,
    unknown
  >;
  if (!text || status === undefined || bodyUsed) return undefined;
  return { status, body: parsed(text), ...rest };
}

/** `Response.json` keeps its text as bytes. */
function textOf(source: unknown, response: object): string | undefined {
  if (typeof source === 'string') return source;
  const bytes = bytesOf(source);
  const isJson = bytes && /json/.test((response as Response).headers.get('content-type') ?? '');
  return isJson && bytes.length <= LONGEST_JSON ? new TextDecoder().decode(bytes) : undefined;
}

/** So that its secrets can be told by their keys. */
function parsed(text: string): unknown {
  try {
    return /^[[{]/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}
