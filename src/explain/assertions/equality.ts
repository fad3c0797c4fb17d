import { tagOf } from '../../text/tag.js';
import {
  MATCHER_NOT_APPLIED,
  NAN_IS_NOT_ITSELF,
  referenceCause,
  SEPARATE_OBJECTS,
} from '../causes/identity.js';
import { passingDigits } from '../causes/numbers.js';
import type { Path } from '../compare/path.js';
import { CHAI_DEEP_EQUAL, EQUAL, MATCH_OBJECT, Rule, type Rules, STRICT_EQUAL } from '../compare/rules.js';
import type { Inquiry } from '../inquiry.js';
import type { Cause } from '../types.js';
import { isAsymmetric, isObject } from '../values/kinds.js';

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

/** Notes a looser matcher, if it does pass. */
export function suggest(
  inquiry: Inquiry,
  matcher: string,
  received: unknown,
  expected: unknown,
  rules: Rules,
): boolean {
  const passes = inquiry.walk.provesEqual(received, expected, rules);
  if (passes) inquiry.notes.push(`${matcher} would pass.`);
  return passes;
}

export function inquireToEqual(inquiry: Inquiry, received: unknown, expected: unknown, rules = EQUAL): void {
  if (inquireEqual(inquiry, received, expected, rules) > 0) suggestSubset(inquiry, received, expected);
}

export function inquireToStrictEqual(inquiry: Inquiry, received: unknown, expected: unknown): void {
  // toEqual passes any two ArrayBuffers, which is no advice to give.
  if (inquireEqual(inquiry, received, expected, STRICT_EQUAL) === 0 || inquiry.found('bytes', 'length'))
    return;
  if (!suggest(inquiry, 'toEqual', received, expected, EQUAL)) suggestSubset(inquiry, received, expected);
}

export function inquireToMatchObject(inquiry: Inquiry, received: unknown, expected: unknown): void {
  inquireEqual(inquiry, received, expected, MATCH_OBJECT);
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

/** For toBe and Chai's `equal`. The content is compared as well, since that is usually what was meant. */
export function inquireIdentical(
  inquiry: Inquiry,
  received: unknown,
  expected: unknown,
  style: 'vitest' | 'chai',
): void {
  const { walk } = inquiry;
  const report = (causes?: Cause[]): number =>
    walk.run(() => walk.report({ kind: 'changed', at: undefined, received, expected, causes }));
  const loose = style === 'chai' ? CHAI_DEEP_EQUAL : EQUAL;
  const looser = style === 'chai' ? 'deep.equal' : 'toEqual';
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
  } else if (inquireEqual(inquiry, received, expected, loose | Rule.Buffers) > 0) {
    inquiry.notes.push(
      `Even with equal content this would fail, as it asks for the very same object; ${looser} does not.`,
    );
  } else {
    report([walk.skipped.length > 0 ? SEPARATE_OBJECTS : referenceCause(received)]);
    const strictToo = style === 'vitest' && walk.provesEqual(received, expected, STRICT_EQUAL);
    suggest(inquiry, strictToo ? 'toEqual or toStrictEqual' : looser, received, expected, loose);
  }
}
