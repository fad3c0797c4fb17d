import type { Inquiry } from '../../../../explain/inquiry.js';
import { inquireDomQuery } from '../dom/queries.js';
import type { Failure, Inquirers, Recorded } from '../failure.js';
import { CALL_COUNTS } from './call-counts.js';
import { CALL_ORDER } from './call-order.js';
import { CALLS_WITH } from './calls-with.js';
import { inquireChai } from './chai.js';
import { hasChangedSinceThrow } from './changed-value.js';
import { CHOICES } from './choices.js';
import { CONTAINMENT } from './containment.js';
import { EQUALITY } from './equality.js';
import { LENGTH } from './length.js';
import { inquireMissingThrow } from './missing-throw.js';
import { inquireNodeAssert } from './node-assert.js';
import { NUMBERS } from './numbers.js';
import { PRESENCE } from './presence.js';
import { inquirePromise } from './promises.js';
import { PROPERTY } from './property.js';
import { inquireSnapshot } from './snapshot.js';
import { TEXT } from './text.js';
import { THROWING } from './throwing.js';
import { inquireTypeError } from './type-error.js';
import { TYPES } from './types.js';

const INQUIRERS = new Map(
  [
    CALL_COUNTS,
    CALL_ORDER,
    CALLS_WITH,
    CHOICES,
    CONTAINMENT,
    EQUALITY,
    LENGTH,
    NUMBERS,
    PRESENCE,
    PROPERTY,
    TEXT,
    THROWING,
    TYPES,
  ].flatMap((family: Inquirers) => Object.entries(family)),
);

/** The other names of a matcher, and of the methods of Chai that it calls. */
const ALIASES: Readonly<Record<string, string[]>> = {
  toThrow: ['toThrowError', 'throw', 'throws', 'Throw'],
  toHaveBeenCalled: ['toBeCalled'],
  toHaveBeenCalledTimes: ['toBeCalledTimes'],
  toHaveBeenCalledWith: ['toBeCalledWith'],
  toHaveBeenLastCalledWith: ['lastCalledWith'],
  toHaveBeenNthCalledWith: ['nthCalledWith'],
  toHaveReturned: ['toReturn'],
  toHaveReturnedTimes: ['toReturnTimes'],
  toHaveReturnedWith: ['toReturnWith'],
  toHaveLastReturnedWith: ['lastReturnedWith'],
  toHaveNthReturnedWith: ['nthReturnedWith'],
  toBeInstanceOf: ['instanceOf', 'instanceof'],

  equal: ['equals', 'eq'],
  eql: ['eqls'],
};

export function inquireMatcher(inquiry: Inquiry, failure: Failure): void {
  const { name, flags } = failure;
  const main = Object.keys(ALIASES).find((key) => ALIASES[key]?.includes(name)) ?? name;
  const not = flags.negate ? 'not.' : '';
  inquiry.heading.matcher = not + name;
  if (!hasChangedSinceThrow(main, failure)) INQUIRERS.get(not + main)?.(inquiry, failure);
}

/** Looks into an error that no wrapped matcher threw. Notes alone are added to its own message. */
export function inquireError(inquiry: Inquiry, recorded: Recorded): void {
  const { message } = recorded;
  if (typeof message !== 'string') return;
  // Each knows its own errors, and no error is of two kinds.
  for (const inquire of [
    inquireNodeAssert,
    inquireSnapshot,
    inquirePromise,
    inquireMissingThrow,
    inquireChai,
    inquireTypeError,
    inquireDomQuery,
  ])
    inquire(inquiry, { ...recorded, message });
}
