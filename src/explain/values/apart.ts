import { hasFace } from './faces.js';
import { elementInWrapper, isDomNode, isObject, isPlain, peek } from './kinds.js';
import { isLink } from './own-keys.js';
import { MORE } from './placeholders.js';
import { preview } from './preview.js';

type Narrow = (value: unknown) => unknown;

const MOST_SAMPLES = 20;
const MOST_KEYS = 50;
const MAX_DEPTH = 4;
const SHORT_LIST = 6;

function isRecord(value: unknown): value is object {
  return (
    isObject(value) &&
    !hasFace(value) &&
    !isDomNode(value) &&
    !elementInWrapper(value) &&
    (isPlain(value) || Object.keys(value).length > 0) &&
    !(Symbol.iterator in value)
  );
}

function variety(values: readonly unknown[]): number {
  return new Set(values.map((value) => preview(value, 1000))).size;
}

/** Leaves only the fields in which these values differ, those that tell most of them apart first. */
export function narrowerOf(given: readonly unknown[], mostFields = Infinity, depth = 0): Narrow {
  const values = given.slice(0, MOST_SAMPLES);
  const under = (key: PropertyKey): unknown[] => values.map((value) => peek(value as object, key));
  if (values.length < 2 || depth === MAX_DEPTH) return (value) => value;
  if (values.every((value) => Array.isArray(value) && value.length <= SHORT_LIST)) {
    const places = Array.from({ length: SHORT_LIST }, (_, index) =>
      narrowerOf(under(index), mostFields, depth + 1),
    );
    return (value) =>
      Array.isArray(value) ? value.map((item, index) => (places[index] ? places[index](item) : item)) : value;
  }
  if (!values.every(isRecord)) return (value) => value;

  const fields = [...new Set(values.flatMap((value) => Object.keys(value).slice(0, MOST_KEYS)))]
    .filter((key) => !isLink(key) || !under(key).some(isObject))
    .map((key) => ({ key, distinct: variety(under(key)) }))
    .filter(({ distinct }) => distinct > 1)
    .toSorted((a, b) => b.distinct - a.distinct)
    .slice(0, mostFields)
    .map(({ key }) => ({ key, narrow: narrowerOf(under(key), mostFields, depth + 1) }));
  if (fields.length === 0) return (value) => value;
  return (value) => {
    if (!isRecord(value)) return value;
    const kept = fields.filter(({ key }) => Object.hasOwn(value, key));
    const selection = {};
    for (const { key, narrow } of kept) {
      const { get, value: held } = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
      // A getter stays one, so that it is printed as it would be on the value itself.
      const field = get ? { get: get.bind(value) } : { value: narrow(held) };
      Object.defineProperty(selection, key, { enumerable: true, ...field });
    }
    return kept.length < Object.keys(value).length ? Object.assign(selection, { [MORE]: true }) : selection;
  };
}

/** Prints any of several values in `width`: whole if it fits, and else by the fields that tell it from the others. */
export function previewApart(values: readonly unknown[], width: number): (value: unknown) => string {
  let narrow: Narrow | undefined;
  return (value) => {
    const whole = preview(value, width);
    if (!whole.includes('…')) return whole;
    try {
      return preview((narrow ??= narrowerOf(values))(value), width);
    } catch {
      return whole;
    }
  };
}
