import { describeType, withArticle } from '../../../../explain/causes/types.js';
import { isObject, isPromise, nameOf, peek, prototypesOf } from '../../../../explain/values/kinds.js';
import { reveal, truncate } from '../../../../explain/values/quote.js';
import type { Inquirer, Inquirers } from '../failure.js';
import { stateType } from './wording.js';

export const nameOfClass = (type: unknown): string =>
  reveal(truncate(nameOf(type), 60)) || 'an unnamed class';

/** The classes of an object, its own first. */
function classesOf(value: object): unknown[] {
  return prototypesOf(value).flatMap((link) =>
    Object.hasOwn(link, 'constructor') ? [peek(link, 'constructor')] : [],
  );
}

/** Why a value is no instance of a class, where there is more to say than its type. */
export function whyNoInstance(value: unknown, type: object): string | undefined {
  const name = nameOfClass(type);
  if (value === type) return 'It is the class itself, not an instance of it.';
  if (value == null) return undefined;
  if (Object(value) !== value)
    return Object(value).constructor === type
      ? `A primitive is no instance of ${name}; toBeTypeOf checks those.`
      : undefined;

  const classes = classesOf(value);
  const prototype = peek(type, 'prototype');
  const ancestors = isObject(prototype) ? classesOf(prototype) : [];
  if (nameOf(type) && classes.some((own) => own !== type && nameOf(own) === nameOf(type))) {
    const [root, wantedRoot] = [classes.at(-1), ancestors.at(-1) ?? type];
    return root !== wantedRoot && nameOf(root) === 'Object' && nameOf(wantedRoot) === 'Object'
      ? `Its ${name} has the same name, but comes from another realm (a vm context or a frame).`
      : `Its ${name} is another class with the same name, as when a module is loaded twice.`;
  }
  if (nameOf(type) && peek(value, 'name') === nameOf(type) && typeof value !== 'function')
    return `Its name is "${name}", but its class is ${nameOfClass(classes[0])}.`;
  if (classes.length > 1 && ancestors.includes(classes[0]))
    return `${name} extends ${nameOfClass(classes[0])}, not the other way round.`;
  const line = classes.slice(0, -1).map(nameOfClass);
  return line.length > 1 && line[1] !== 'Error' ? `${line.slice(0, 6).join(' extends ')}.` : undefined;
}

const toBeInstanceOf: Inquirer = (inquiry, { received, args: [type] }) => {
  if (typeof type !== 'function') return;
  stateType(inquiry, received, `an instance of ${nameOfClass(type)}`);
  const reason = isPromise(received) ? undefined : whyNoInstance(received, type);
  if (reason) inquiry.notes.push(reason);
};

const notToBeInstanceOf: Inquirer = (inquiry, { received, args: [type] }) => {
  if (typeof type !== 'function' || !isObject(received)) return;
  stateType(inquiry, received, `no instance of ${nameOfClass(type)}`);
  const classes = classesOf(received);
  const line = classes.slice(0, classes.indexOf(type) + 1).map(nameOfClass);
  if (line.length > 1) inquiry.notes.push(`${line.join(' extends ')}.`);
};

function typeOf(negated: boolean): Inquirer {
  return (inquiry, { received, args: [type] }) => {
    if (typeof type !== 'string') return;
    const name = reveal(truncate(type, 40));
    stateType(inquiry, received, `${negated ? 'any type but' : 'the type'} ${name}`);
    if (
      !describeType(received).endsWith(typeof received) &&
      (negated || withArticle(name) === describeType(received) || received === null)
    )
      inquiry.notes.push(`Its typeof is "${typeof received}".`);
  };
}

export const TYPES: Inquirers = {
  toBeInstanceOf,
  toBeTypeOf: typeOf(false),
  'not.toBeInstanceOf': notToBeInstanceOf,
  'not.toBeTypeOf': typeOf(true),
};
