import { tagOf } from '../../text/tag.js';
import {
  MATCHER_NOT_APPLIED,
  NAN_IS_NOT_ITSELF,
  referenceCause,
  SEPARATE_OBJECTS,
} from '../causes/identity.js';
import { passingDigits } from '../causes/numbers.js';
import { findCounterparts } from '../compare/counterparts.js';
import { type Path, placeOf, stepTo } from '../compare/path.js';
import {
  CHAI_DEEP_EQUAL,
  EQUAL,
  MATCH_OBJECT,
  NODE_STRICT,
  Rule,
  type Rules,
  STRICT_EQUAL,
} from '../compare/rules.js';
import type { Inquiry } from '../inquiry.js';
import type { Cause } from '../types.js';
import { isAsymmetric, isDomNode, isObject, isPlain, peek } from '../values/kinds.js';
import { isSealed } from '../values/visibility.js';

export function inquireEqual(
  inquiry: Inquiry,
  received: unknown,
  expected: unknown,
  rules: Rules,
  at?: Path,
): number {
  inquiry.values = { received, expected };
  return inquiry.walk.run(() => inquiry.walk.visit(received, expected, at, rules));
}

function isBlank(object: object): boolean {
  return Object.values(object).every((value) => value === undefined);
}

/** Whether a looser matcher would pass two objects only because it finds nothing in them to compare. */
function checksNothing(received: unknown, expected: unknown, rules: Rules): boolean {
  const blind = findCounterparts(
    received,
    expected,
    (pair) =>
      isSealed(pair.received) ||
      isSealed(pair.expected) ||
      (Boolean(rules & Rule.Subset) && isBlank(pair.expected) && !isBlank(pair.received)),
  );
  return blind !== undefined;
}

/** Notes a looser matcher, if it does pass and would still check the values. */
export function suggest(
  inquiry: Inquiry,
  matcher: string,
  received: unknown,
  expected: unknown,
  rules: Rules,
): boolean {
  const passes =
    inquiry.walk.provesEqual(received, expected, rules) && !checksNothing(received, expected, rules);
  if (passes) inquiry.notes.push(`${matcher} would pass.`);
  return passes;
}

export function inquireToEqual(inquiry: Inquiry, received: unknown, expected: unknown, rules = EQUAL): void {
  if (inquireEqual(inquiry, received, expected, rules) === 0) return;
  suggestSubset(inquiry, received, expected);
  noteWrapping(inquiry, received, expected, rules);
}

export function inquireToStrictEqual(inquiry: Inquiry, received: unknown, expected: unknown): void {
  // toEqual passes any two ArrayBuffers, which is no advice to give.
  if (inquireEqual(inquiry, received, expected, STRICT_EQUAL) === 0 || inquiry.found('bytes', 'length'))
    return;
  if (!suggest(inquiry, 'toEqual', received, expected, EQUAL)) suggestSubset(inquiry, received, expected);
  noteWrapping(inquiry, received, expected, STRICT_EQUAL);
}

export function inquireToMatchObject(inquiry: Inquiry, received: unknown, expected: unknown): void {
  if (inquireEqual(inquiry, received, expected, MATCH_OBJECT) > 0)
    noteWrapping(inquiry, received, expected, MATCH_OBJECT);
}

export function inquireDeepEqual(inquiry: Inquiry, received: unknown, expected: unknown): void {
  if (
    inquireEqual(inquiry, received, expected, CHAI_DEEP_EQUAL) > 0 &&
    inquiry.found('undefined-vs-absent')
  ) {
    suggest(inquiry, 'toEqual', received, expected, EQUAL);
  }
}

/** toMatchObject also passes for reasons that help nobody, such as an expected RegExp having no keys. */
function suggestSubset(inquiry: Inquiry, received: unknown, expected: unknown): void {
  if (inquiry.onlyExtraKeys && ['Object', 'Array'].includes(tagOf(expected))) {
    suggest(inquiry, 'toMatchObject', received, expected, MATCH_OBJECT);
  }
}

const MOST_WRAPPER_KEYS = 10;

/** Notes that the expected value is one level further in, as it is in a response or a list of one. */
function noteWrapping(inquiry: Inquiry, received: unknown, expected: unknown, rules: Rules): void {
  if (!isObject(expected) || isAsymmetric(expected) || !inquiry.found('missing-key', 'type')) return;
  if (!isObject(received) || (Array.isArray(received) ? received.length > 1 : !isPlain(received))) return;
  const holdsIt = (key: string): boolean => {
    const part = peek(received, key);
    return inquiry.walk.provesEqual(part, expected, rules) && !checksNothing(part, expected, rules);
  };
  const key = Object.keys(received).slice(0, MOST_WRAPPER_KEYS).find(holdsIt);
  if (key !== undefined && !isBlank(expected))
    inquiry.notes.push(`Its ${placeOf(stepTo(undefined, 'key', key))} matches the expected value.`);
}

/** Each library's comparison of content, by its rules and its name. */
const BY_CONTENT = {
  vitest: [EQUAL, 'toEqual'],
  chai: [CHAI_DEEP_EQUAL, 'deep.equal'],
  node: [NODE_STRICT, 'deepStrictEqual'],
} as const;

/** For toBe, Chai's `equal` and Node's `strictEqual`. The content is compared as well, since that is usually what was meant. */
export function inquireIdentical(
  inquiry: Inquiry,
  received: unknown,
  expected: unknown,
  style: keyof typeof BY_CONTENT,
): void {
  const { walk } = inquiry;
  const report = (causes?: Cause[]): number =>
    walk.run(() => walk.report({ kind: 'changed', at: undefined, received, expected, causes }));
  const [loose, looser] = BY_CONTENT[style];
  inquiry.values = { received, expected };

  if (Object.is(received, expected)) {
    // Chai uses ===, under which NaN is not itself.
    if (style === 'chai' && Number.isNaN(received)) report([NAN_IS_NOT_ITSELF]);
  } else if (isAsymmetric(expected)) {
    report([MATCHER_NOT_APPLIED]);
    suggest(inquiry, 'toEqual', received, expected, EQUAL);
  } else if (!isObject(received) || !isObject(expected)) {
    inquireEqual(inquiry, received, expected, 0);
    if (typeof received === 'number' && typeof expected === 'number' && inquiry.found('rounding')) {
      inquiry.notes.push(`toBeCloseTo(${expected}, ${passingDigits(received, expected)}) would pass.`);
    }
  } else if (inquireContent(inquiry, received, expected, loose)) {
    const alternative = walk.equal(received, expected, loose) ? '' : `; ${looser} does not`;
    // Of an element, the very same one is what a test means.
    if (!isDomNode(received))
      inquiry.notes.push(
        `Even if they were alike this would fail, as it asks for the very same object${alternative}.`,
      );
    if (walk.equal(received, expected, loose | Rule.Buffers | Rule.Faces))
      suggest(inquiry, looser, received, expected, loose);
  } else {
    report([walk.skipped.length > 0 ? SEPARATE_OBJECTS : referenceCause(received, expected)]);
    const strictToo = style === 'vitest' && walk.provesEqual(received, expected, STRICT_EQUAL);
    suggest(inquiry, strictToo ? 'toEqual or toStrictEqual' : looser, received, expected, loose);
  }
}

/** Reports whatever can be seen to differ, even what `loose` lets pass. Says whether there was any. */
function inquireContent(inquiry: Inquiry, received: object, expected: object, loose: Rules): boolean {
  const strict = loose & (Rule.Chai | Rule.Node) ? loose : STRICT_EQUAL & ~Rule.Testers;
  return [loose | Rule.Buffers, strict].some(
    (rules) => inquireEqual(inquiry, received, expected, rules | Rule.Faces) > 0,
  );
}
