import { formatCount } from '../../text/count.js';
import { loneItemCause } from '../causes/order.js';
import { compareItems } from '../compare/arrays.js';
import { type Path, type Step, stepTo, withFields } from '../compare/path.js';
import { EQUAL, Rule, type Rules } from '../compare/rules.js';
import type { Inquiry } from '../inquiry.js';
import type { Cause } from '../types.js';
import { previewApart } from '../values/apart.js';
import { isAsymmetric, isObject, isPromise, peek } from '../values/kinds.js';
import { asArguments } from '../values/lists.js';
import { ABSENT } from '../values/placeholders.js';
import { preview } from '../values/preview.js';
import { reveal, truncate } from '../values/quote.js';
import { closestFirst, listOthers } from './closest.js';
import { inquireEqual } from './equality.js';

const LONGEST_CALL = 200;

/** Which call must match: any, the only one, the last, or the one with this number, from 1. */
export type Which = 'any' | 'only' | 'last' | number;

export interface Outcome {
  type: string;
  value: unknown;
}

/** How one family of matchers looks at a mock's calls. */
interface Family {
  /** What is compared, for each call. */
  values: readonly unknown[];
  expected: unknown;
  rules: Rules;
  /** The matcher of this family that accepts any call. */
  anyCall: string;
  matches: (index: number) => boolean;
  /** Makes the printed value of a call read as one. */
  frame: (printed: string) => string;
  inquire: (index: number) => void;
}

export function nameOfMock(name: string): string {
  return name === 'vi.fn()' || name === 'spy' ? 'the mock' : `the mock ${reveal(truncate(name, 40))}`;
}

function reportOfMock(inquiry: Inquiry, at: Path, received: unknown, expected: unknown, cause: Cause): void {
  const kind = received === ABSENT && expected !== ABSENT ? 'missing' : 'changed';
  inquiry.walk.run(() => inquiry.walk.report({ kind, at, received, expected, causes: [cause] }));
}

function callCountCause(count: number, wanted: string): Cause {
  const summary =
    count === 0 ? 'was never called' : `was called ${count === 1 ? 'once' : `${formatCount(count)} times`}`;
  return { id: 'call-count', summary, message: `It ${summary}; ${wanted}.` };
}

function inquireFamily(inquiry: Inquiry, name: string, which: Which, family: Family): void {
  const { values, expected, rules } = family;
  const count = values.length;
  const mockName = nameOfMock(name);
  const ranked = closestFirst(inquiry.walk, values, expected, rules);
  const brief = previewApart(
    ranked.map((entry) => values[entry.index]),
    count <= 4 ? 120 : 60,
  );
  const describeCall = (index: number): string => `call ${index + 1}: ${family.frame(brief(values[index]))}`;
  const index =
    which === 'last' ? count - 1 : typeof which === 'number' ? which - 1 : (ranked[0]?.index ?? -1);
  const others = (): string[] =>
    listOthers(
      'Other calls',
      [{ index, score: 1 }, ...ranked.filter((entry) => entry.index !== index)],
      count,
      describeCall,
    );

  if (!(index in values)) {
    inquiry.heading.subject = mockName;
    const wanted = typeof which === 'number' ? `there is no call ${which}` : 'a call is expected';
    reportOfMock(inquiry, undefined, ABSENT, expected, callCountCause(count, wanted));
    inquiry.notes.push(...listOthers('Calls', [{ index, score: 1 }, ...ranked], count + 1, describeCall));
    return;
  }
  if (which === 'only' && count > 1) {
    inquiry.heading.subject = mockName;
    reportOfMock(inquiry, undefined, ABSENT, ABSENT, callCountCause(count, 'exactly one call is expected'));
  }
  if (!family.matches(index)) {
    family.inquire(index);
    const role =
      count === 1
        ? 'the only call'
        : typeof which === 'number' || which === 'last'
          ? `of ${formatCount(count)}`
          : `the closest of ${formatCount(count)}`;
    inquiry.heading.scope = `in call ${index + 1} ${role.startsWith('of') ? role : `(${role})`}`;
  }
  const matching = which === 'any' ? -1 : values.findIndex((_, call) => family.matches(call));
  if (matching >= 0) inquiry.notes.push(`Call ${matching + 1} matches, so ${family.anyCall} would pass.`);
  inquiry.notes.push(...sharingNotes(inquiry, family, index), ...others());
}

/** An object that two calls both hold in one place, and that is not the expected one. */
function holdsSharedObject(
  inquiry: Inquiry,
  [value, other, expected]: unknown[],
  rules: Rules,
  depth = 0,
): boolean {
  if (!isObject(value) || !isObject(other) || !isObject(expected) || depth > 3) return false;
  if (value === other) return !inquiry.walk.equal(value, expected, rules);
  const wanted = isAsymmetric(expected) && isObject(expected.sample) ? expected.sample : expected;
  return Object.keys(wanted)
    .slice(0, 50)
    .some((key) =>
      holdsSharedObject(
        inquiry,
        [value, other, wanted].map((part) => peek(part, key)),
        rules,
        depth + 1,
      ),
    );
}

/** A mock keeps what it was given, not a copy. Only the neighbouring calls are searched. */
function sharingNotes(inquiry: Inquiry, { values, expected, rules }: Family, index: number): string[] {
  const other = [index + 1, index - 1, index + 2, index - 2].find((call) =>
    holdsSharedObject(inquiry, [values[index], values[call], expected], rules),
  );
  if (other === undefined) return [];
  const calls = [index + 1, other + 1].toSorted((a, b) => a - b).join(' and ');
  return [`Calls ${calls} hold the same object, which may have changed since: a mock keeps no copy.`];
}

/** Whether the shorter list is the longer one with some items left out. */
function differOnlyInNumber({ walk }: Inquiry, call: unknown[], expected: unknown[]): boolean {
  let [from, to] = [0, 0];
  while (from < call.length && to < expected.length) {
    const isEqual = walk.equal(call[from], expected[to], EQUAL);
    if (isEqual || call.length > expected.length) from++;
    if (isEqual || call.length < expected.length) to++;
  }
  return call.length < expected.length ? from === call.length : to === expected.length;
}

export function inquireCalls(
  inquiry: Inquiry,
  name: string,
  calls: readonly unknown[][],
  expected: unknown[],
  which: Which,
): void {
  const { walk } = inquiry;
  inquireFamily(inquiry, name, which, {
    values: calls,
    expected,
    rules: EQUAL,
    anyCall: 'toHaveBeenCalledWith',
    matches: (index) =>
      calls[index]?.length === expected.length &&
      expected.every((wanted, place) => walk.equal(calls[index]?.[place], wanted, EQUAL)),
    frame: asArguments,
    inquire(index) {
      const call = calls[index] as unknown[];
      const callStep = stepTo(undefined, 'hidden', `.mock.calls[${index}]`);
      const fields = { expected };
      const argument = (place: number, expectedPlace = place): Step =>
        withFields(stepTo(callStep, 'argument', place, undefined, expectedPlace), fields);
      inquiry.values = { received: call, expected };
      const pair = { received: call, expected, at: callStep, rules: EQUAL };
      const naming = { holder: 'call', noun: 'argument' };
      // Only an argument that has been added or left out calls for alignment. Otherwise each has its place.
      const isAligned = call.length !== expected.length && differOnlyInNumber(inquiry, call, expected);
      walk.run(() => {
        if (isAligned) return compareItems(walk, pair, call, expected, { ...naming, step: argument });
        const sizes = { ...naming, received: call.length, expected: expected.length };
        for (let place = 0; place < Math.max(call.length, expected.length); place++) {
          const [given, wanted] = [call, expected].map((list) =>
            place < list.length ? list[place] : ABSENT,
          );
          const kind = given === ABSENT ? 'missing' : wanted === ABSENT ? 'extra' : undefined;
          if (!kind) walk.visit(given, wanted, argument(place), EQUAL);
          else
            walk.report({
              kind,
              at: argument(place),
              received: given,
              expected: wanted,
              causes: [loneItemCause(kind, sizes)],
            });
        }
      });
      // What a matcher has let pass is shown nowhere else, and may be what has taken another argument's place.
      if (isAligned && expected.some(isAsymmetric))
        inquiry.notes.push(`The call was ${asArguments(preview(call, LONGEST_CALL))}.`);
    },
  });
}

const FAILED_OUTCOMES: Readonly<Record<string, string>> = {
  throw: 'threw',
  rejected: 'was rejected',
  incomplete: 'has not finished',
};

function asyncResultCause(which: Which): Cause {
  const matcher = `toHave${which === 'last' ? 'Last' : typeof which === 'number' ? 'Nth' : ''}ResolvedWith`;
  return {
    id: 'async-result',
    summary: 'is a promise',
    message: `The mock returned a promise; ${matcher} compares what it resolves to.`,
  };
}

export function outcomeRules({ host }: Inquiry, which: Which): Rules {
  return (host.iterablesEverywhere() ? EQUAL : 0) | (which === 'any' ? Rule.Swapped : 0);
}

/** `list` is the mock's list that the outcomes come from. */
export function inquireOutcomes(
  inquiry: Inquiry,
  name: string,
  { list, outcomes }: { list: 'results' | 'settledResults'; outcomes: readonly Outcome[] },
  expected: unknown,
  which: Which,
): void {
  const rules = outcomeRules(inquiry, which);
  const failure = (index: number): string | undefined => FAILED_OUTCOMES[outcomes[index]?.type ?? ''];
  inquireFamily(inquiry, name, which, {
    values: outcomes.map(({ value }) => value),
    expected,
    rules,
    anyCall: list === 'results' ? 'toHaveReturnedWith' : 'toHaveResolvedWith',
    matches: (index) => !failure(index) && inquiry.walk.equal(outcomes[index]?.value, expected, rules),
    frame: (printed) => printed,
    inquire(index) {
      const at = stepTo(undefined, 'hidden', `.mock.${list}[${index}].value`);
      const { value } = outcomes[index] as Outcome;
      const what = failure(index);
      if (what === undefined && list === 'results' && isPromise(value) && !isPromise(expected)) {
        inquiry.heading.subject = 'the result';
        reportOfMock(inquiry, at, value, expected, asyncResultCause(which));
      } else if (what === undefined) {
        inquiry.heading.subject = 'the result';
        inquireEqual(inquiry, value, expected, rules, at);
      } else {
        inquiry.heading.subject = 'the mock';
        reportOfMock(inquiry, at, value, expected, {
          id: 'call-outcome',
          summary: what,
          message: `The call ${what}, so it has no value to match.`,
        });
      }
    },
  });
}
