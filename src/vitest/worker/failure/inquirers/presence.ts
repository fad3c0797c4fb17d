import type { Inquiry } from '../../../../explain/inquiry.js';
import { isObject } from '../../../../explain/values/kinds.js';
import { preview } from '../../../../explain/values/preview.js';
import type { Inquirer, Inquirers } from '../failure.js';
import { noteUnawaited, stateValue } from './wording.js';

export function expecting(wanted: string): (inquiry: Inquiry, failure: { received: unknown }) => void {
  return (inquiry, { received }) => {
    stateValue(inquiry, received, `expected ${wanted}`, `is not ${wanted}`);
    noteUnawaited(inquiry, received);
  };
}

function refusing(unwanted: string): Inquirer {
  return (inquiry, { received }) =>
    stateValue(inquiry, received, `expected ${unwanted}`, `is ${String(received)}`);
}

const truthy = expecting('a truthy value');

const falsy: Inquirer = (inquiry, failure) => {
  const { received } = failure;
  expecting('a falsy value')(inquiry, failure);
  if (isObject(received) && /^(?:\w+(?:\(0\))? )?(?:\[\]|\{\})$/.test(preview(received)))
    inquiry.notes.push('An object is truthy even when it is empty.');
  else if (typeof received === 'string' && /^(?:\s+|0|false|null|undefined|NaN)$/.test(received))
    inquiry.notes.push('It is a string, and only the empty string is falsy.');
};

export const PRESENCE: Inquirers = {
  toBeTruthy: truthy,
  toBeFalsy: falsy,
  toBeNull: expecting('null'),
  toBeUndefined: expecting('undefined'),
  toBeDefined: refusing('it to be defined'),
  toBeNullable: expecting('null or undefined'),
  toBeNaN: expecting('NaN'),
  'not.toBeTruthy': falsy,
  'not.toBeFalsy': truthy,
  'not.toBeNull': refusing('any other value'),
  'not.toBeUndefined': refusing('it to be defined'),
  'not.toBeDefined': expecting('undefined'),
  'not.toBeNullable': refusing('neither null nor undefined'),
  'not.toBeNaN': refusing('any other value'),
};
