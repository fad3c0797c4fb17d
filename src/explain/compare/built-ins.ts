import { byteCauses } from '../causes/bytes.js';
import { parsingRounds } from '../causes/numbers.js';
import { readAlikeCauses } from '../causes/text.js';
import type { Cause } from '../types.js';
import { bytesOf, isObject, timeOf } from '../values/kinds.js';
import type { Pair, Walk } from './finding.js';
import { visitKeys } from './keys.js';
import { stepTo } from './path.js';
import { Rule } from './rules.js';

const JSON_FORMATTING: Cause = {
  id: 'json-formatting',
  summary: 'is the same JSON, written another way',
  message: 'Equal once parsed as JSON: only the way it is written, or the order of keys, differs.',
};

const URL_PARTS = ['protocol', 'username', 'password', 'hostname', 'port', 'pathname', 'search', 'hash'];

function parseJsonContainer(text: unknown): object | undefined {
  if (typeof text !== 'string' || !/^\s*[[{]/.test(text)) return undefined;
  try {
    const parsed: unknown = JSON.parse(text);
    return isObject(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** For two values that are not the same, and not both objects. */
export function compareScalars(walk: Walk, pair: Pair): void {
  const received = walk.deciding ? undefined : parseJsonContainer(pair.received);
  const expected = received && parseJsonContainer(pair.expected);
  if (!expected || parsingRounds(String(pair.received)) || parsingRounds(String(pair.expected)))
    return walk.mismatch(pair);
  walk.orElse(
    () => walk.visit(received, expected, stepTo(pair.at, 'inside', 'parsed as JSON'), Rule.ExactKeys),
    () =>
      walk.mismatch(pair, [
        JSON_FORMATTING,
        ...readAlikeCauses(String(pair.received), String(pair.expected)),
      ]),
  );
}

export function compareBytes(walk: Walk, pair: Pair): void {
  const causes = byteCauses(bytesOf(pair.received) as Uint8Array, bytesOf(pair.expected) as Uint8Array);
  if (causes.length > 0) walk.mismatch(pair, causes);
}

/** Compares two objects with this tag, if it is one whose content is not in its keys. Says whether it was. */
export function compareOpaque(walk: Walk, pair: Pair, tag: string): boolean {
  const equal = haveSameContent(pair.received as object, pair.expected as object, tag);
  if (equal === false && tag === 'URL') {
    walk.orElse(
      () => visitKeys(walk, pair, URL_PARTS),
      () => visitKeys(walk, pair, ['href']),
    );
  } else if (equal === false) {
    walk.mismatch(pair);
  }
  return equal !== undefined;
}

function haveSameContent(received: object, expected: object, tag: string): boolean | undefined {
  if (tag === 'Date') return Object.is(timeOf(received), timeOf(expected));
  if (tag === 'Number' || tag === 'String' || tag === 'Boolean')
    return Object.is(received.valueOf(), expected.valueOf());
  if (tag === 'RegExp' || tag === 'URL' || tag === 'Temporal.Duration')
    return String(received) === String(expected);
  if (!tag.startsWith('Temporal.') || !('equals' in received)) return undefined;
  return (received as { equals: (other: object) => boolean }).equals(expected);
}
