// Two texts of which one is the other with a part more, or with one more layer of encoding.
import { countOf } from '../../text/count.js';
import type { Cause } from '../types.js';
import { commonPrefixLength, commonSuffixLength } from '../values/common-ends.js';
import { quote } from '../values/quote.js';

const LONGEST_NAMED_PART = 30;
const LEAST_AROUND_PART = 6;

function countCharacters(text: string): string {
  return countOf(text.length - (text.match(/[\ud800-\udbff](?=[\udc00-\udfff])/g)?.length ?? 0), 'character');
}

const isInWord = (text: string, index: number): boolean =>
  /^[\p{L}\d]{2}$/u.test(text.charAt(index - 1) + text.charAt(index));

/** `10` is not a part of `100`, and `1.5` not of `1.55`. */
const isInNumber = (text: string, index: number): boolean =>
  /\d\.?\|\d|\d\|\.\d/.test(`${text.slice(Math.max(0, index - 2), index)}|${text.slice(index, index + 2)}`);

export function partCause(received: string, expected: string): Cause | undefined {
  const lacks = received.length < expected.length;
  const [short, long] = lacks ? [received, expected] : [expected, received];
  const size = long.length - short.length;
  // `admin` and `administrator` are two words.
  if (size === 0 || short.length < 2 || /^\p{L}{1,20}$/u.test(long)) return undefined;
  const prefix = commonPrefixLength(short, long);
  if (prefix === short.length)
    return isInNumber(long, prefix) ? undefined : prefixCause(long.slice(prefix), lacks);
  if (short.length < LEAST_AROUND_PART || prefix + commonSuffixLength(short, long, prefix) < short.length)
    return undefined;

  // Where the part starts or ends like its neighbour it could lie further back, and is best told in whole words.
  let start = prefix;
  const splitsWord = (): boolean => isInWord(long, start) || isInWord(long, start + size);
  const splitsEscape = (): boolean => long[start + size - 1] === '\\' && long[start] !== '\\';
  while (
    (splitsWord() || splitsEscape()) &&
    start > Math.max(0, prefix - 40) &&
    long[start - 1] === long[start + size - 1]
  )
    start--;
  if (splitsWord()) return undefined;
  if (isInNumber(long, start) || isInNumber(long, start + size)) return undefined;
  const part = long.slice(start, start + size);
  if (part.includes('\n')) return undefined;

  const quoted = quote(part, 120);
  const named = size <= LONGEST_NAMED_PART ? quoted : 'part';
  const place = start === 0 ? 'at the start' : 'in the middle';
  return lacks
    ? {
        id: 'missing-text',
        summary: named === quoted ? `lacks ${quoted}` : 'lacks a part',
        message: `It lacks ${quoted} ${place}; the rest is the same.`,
      }
    : {
        id: 'extra-text',
        summary: `has an extra ${named}`,
        message: `It has an extra ${quoted} ${place}; the rest is the same.`,
      };
}

function prefixCause(rest: string, lacks: boolean): Cause {
  return lacks
    ? {
        id: 'prefix',
        summary: 'is cut short',
        message: `It is a prefix of the expected text, ${countCharacters(rest)} shorter.`,
      }
    : {
        id: 'prefix',
        summary: 'has extra text at the end',
        message: `The expected text is a prefix of the received one, which is ${countCharacters(rest)} longer.`,
      };
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Each takes one layer off a text. It may throw, or give the text back, where there is none. */
const ENCODINGS: readonly { name: string; sign: RegExp; decode: (text: string) => unknown }[] = [
  { name: 'encoded as JSON', sign: /^"/, decode: JSON.parse },
  { name: 'percent-encoded', sign: /%[\da-f]{2}/i, decode: decodeURIComponent },
  {
    name: 'escaped for HTML',
    sign: /&[#\w]+;/,
    decode: (text) =>
      text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-f]+));/g, (_, name?: string, code?: string) =>
        name ? (ENTITIES[name] as string) : String.fromCodePoint(Number(`0${code}`)),
      ),
  },
];

export function encodingCause(received: string, expected: string): Cause | undefined {
  const extra = received.length > expected.length;
  const [outer, inner] = extra ? [received, expected] : [expected, received];
  if (outer.length === inner.length) return undefined;
  const encoding = ENCODINGS.find(({ sign, decode }) => {
    try {
      return sign.test(outer) && decode(outer) === inner;
    } catch {
      return false;
    }
  });
  if (!encoding) return undefined;
  const { sign, decode } = encoding;
  // Decoding has been checked, but encoding would have changed every one of these characters.
  const escaped = decode === decodeURIComponent ? (outer.match(/%(?!25)[0-7][\da-f]/gi) ?? []) : [];
  const isPartial = [...new Set(escaped)].some((escape) => outer.includes(decodeURIComponent(escape)));
  const name = isPartial ? `${encoding.name} in places` : encoding.name;
  const twice = decode === JSON.parse ? isJson(inner) : sign.test(inner);
  if (extra) {
    const how = twice ? `${name} twice` : name;
    return {
      id: 'encoding',
      summary: `is ${how}`,
      message: `It is the expected text, ${name}${twice ? ' once more' : ''}.`,
    };
  }
  return {
    id: 'encoding',
    summary: twice ? `is ${name} once, where twice is expected` : `is not ${name}`,
    message: `The expected text is this one, ${name}${twice ? ' once more' : ''}.`,
  };
}

function isJson(text: string): boolean {
  try {
    return /^\s*["[{]/.test(text) && JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}
