import { tagOf } from '../../../text/tag.js';
import {
  inquireContain,
  inquireContainEqual,
  inquireSubstring,
} from '../../../explain/assertions/containment.js';
import {
  inquireDeepEqual,
  inquireIdentical,
  inquireToEqual,
  inquireToMatchObject,
  inquireToStrictEqual,
} from '../../../explain/assertions/equality.js';
import { inquireCalls, inquireOutcomes, type Which } from '../../../explain/assertions/mocks.js';
import { inquireProperty } from '../../../explain/assertions/property.js';
import { inquireThrownMessage, inquireThrownValue } from '../../../explain/assertions/thrown.js';
import { EQUAL } from '../../../explain/compare/rules.js';
import type { Inquiry } from '../../../explain/inquiry.js';
import { isAsymmetric, isDomNode, isObject, isOneShot } from '../../../explain/values/kinds.js';
import { ABSENT } from '../../../explain/values/placeholders.js';
import { isMock } from '../internals.js';
import type { Failure, Recorded } from './failure.js';

/** Looks into one matcher's failure. One that finds nothing leaves the failure as Vitest made it. */
type Inquirer = (inquiry: Inquiry, failure: Failure) => void;

function comparing(inquire: (inquiry: Inquiry, received: unknown, expected: unknown) => void): Inquirer {
  return (inquiry, { received, args }) => inquire(inquiry, received, args[0]);
}

const toHaveProperty: Inquirer = (inquiry, { received, args }) => {
  const [path] = args;
  if (received == null || !(typeof path === 'string' || typeof path === 'number' || Array.isArray(path)))
    return;
  inquireProperty(inquiry, received, path, args.length > 1 ? args[1] : ABSENT);
};

const toContain: Inquirer = (inquiry, { flags, received, args: [wanted] }) => {
  if (typeof received === 'string') {
    if (typeof wanted === 'string') inquireSubstring(inquiry, received, wanted);
  } else if (isObject(received) && !isDomNode(received)) {
    // Vitest has read the items into an array, which is the only copy if they came from a generator.
    const items = flags.object;
    if (Array.isArray(items)) inquireContain(inquiry, isOneShot(received) ? items : received, items, wanted);
    else if (tagOf(received) === 'DOMTokenList' && typeof wanted === 'string') {
      inquireContain(inquiry, received, Array.from(received as Iterable<string>), wanted);
    }
  }
};

const toContainEqual: Inquirer = (inquiry, { received, args }) => {
  if (!isObject(received) || isOneShot(received)) return;
  inquireContainEqual(inquiry, received, Array.from(received as Iterable<unknown>), args[0]);
};

/** The function is not called again: Vitest's error holds what it threw. */
const toThrow: Inquirer = (inquiry, { error, args: [given] }) => {
  const { actual, expected } = error as { actual?: unknown; expected?: unknown };
  // Vitest 4 turns an empty string into a pattern for an empty message.
  const wanted = given === '' && tagOf(expected) === 'RegExp' ? expected : given;
  if (wanted === undefined || typeof wanted === 'function' || expected !== wanted) return;
  if (typeof wanted === 'string' || tagOf(wanted) === 'RegExp') {
    if (typeof actual === 'string') inquireThrownMessage(inquiry, actual, wanted as string | RegExp);
  } else {
    inquireThrownValue(
      inquiry,
      actual,
      wanted,
      isAsymmetric(wanted) && !inquiry.host.iterablesEverywhere ? 0 : EQUAL,
    );
  }
};

function ofMock(list: 'calls' | 'results' | 'settledResults', call: Which | 'nth'): Inquirer {
  return (inquiry, { received, args, mock }) => {
    const [which, expected] = call === 'nth' ? [args[0] as number, args.slice(1)] : [call, args];
    if (!mock || !isMock(received) || (call === 'nth' && !Number.isInteger(which))) return;
    const name = received.getMockName();
    if (list === 'calls') inquireCalls(inquiry, name, mock.calls.slice(0, mock.count), expected, which);
    else
      inquireOutcomes(inquiry, name, { list, outcomes: mock[list].slice(0, mock.count) }, expected[0], which);
  };
}

/** Names a Chai assertion as the user wrote it. False for `assert.isNull` and others that only use `equal` inside. */
function nameChaiStyle(inquiry: Inquiry, { vitest: { chai }, flags, name }: Failure): boolean {
  const { ssfi, deep } = flags;
  const viaAssert = Object.entries(chai.assert).find(([, method]) => method === ssfi)?.[0];
  inquiry.heading.matcher = viaAssert
    ? `assert.${viaAssert.replace('deepStrict', 'deep')}`
    : deep
      ? 'to.deep.equal'
      : `to.${name}`;
  return viaAssert === undefined || /^(?:deep|strict|deepStrict)Equal$/.test(viaAssert);
}

const equal: Inquirer = (inquiry, failure) => {
  // `deep.equal` has called `eql`, which has had its say.
  if (failure.flags.deep || !nameChaiStyle(inquiry, failure)) return;
  inquireIdentical(inquiry, failure.received, failure.args[0], 'chai');
};

const eql: Inquirer = (inquiry, failure) => {
  // With a deepEqual of the user's own, the rules are unknown.
  if (typeof failure.vitest.chai.config.deepEqual === 'function' || !nameChaiStyle(inquiry, failure)) return;
  inquireDeepEqual(inquiry, failure.received, failure.args[0]);
};

const INQUIRERS: Readonly<Record<string, Inquirer | undefined>> = {
  toBe: (inquiry, { received, args }) => inquireIdentical(inquiry, received, args[0], 'vitest'),
  toEqual: comparing(inquireToEqual),
  toStrictEqual: comparing(inquireToStrictEqual),
  toMatchObject: comparing(inquireToMatchObject),
  toHaveProperty,
  toContain,
  toContainEqual,
  toThrow,
  toThrowError: toThrow,
  toHaveBeenCalledWith: ofMock('calls', 'any'),
  toBeCalledWith: ofMock('calls', 'any'),
  toHaveBeenCalledExactlyOnceWith: ofMock('calls', 'only'),
  toHaveBeenLastCalledWith: ofMock('calls', 'last'),
  lastCalledWith: ofMock('calls', 'last'),
  toHaveBeenNthCalledWith: ofMock('calls', 'nth'),
  nthCalledWith: ofMock('calls', 'nth'),
  toHaveReturnedWith: ofMock('results', 'any'),
  toReturnWith: ofMock('results', 'any'),
  toHaveLastReturnedWith: ofMock('results', 'last'),
  lastReturnedWith: ofMock('results', 'last'),
  toHaveNthReturnedWith: ofMock('results', 'nth'),
  nthReturnedWith: ofMock('results', 'nth'),
  toHaveResolvedWith: ofMock('settledResults', 'any'),
  toHaveLastResolvedWith: ofMock('settledResults', 'last'),
  toHaveNthResolvedWith: ofMock('settledResults', 'nth'),
  equal,
  equals: equal,
  eq: equal,
  eql,
  eqls: eql,
};

export function inquireMatcher(inquiry: Inquiry, failure: Failure): void {
  if (!failure.flags.negate && Object.hasOwn(INQUIRERS, failure.name))
    INQUIRERS[failure.name]?.(inquiry, failure);
}

/** Looks into an error that no wrapped matcher threw. Notes alone are added to its own message. */
export function inquireError(_inquiry: Inquiry, _recorded: Recorded): void {}
