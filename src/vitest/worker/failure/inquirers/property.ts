import { inquireProperty, keysOf } from '../../../../explain/assertions/property.js';
import { type Path, placeOf, stepTo } from '../../../../explain/compare/path.js';
import { ABSENT } from '../../../../explain/values/placeholders.js';
import { preview } from '../../../../explain/values/preview.js';
import { truncate } from '../../../../explain/values/quote.js';
import type { Inquirer, Inquirers } from '../failure.js';
import { mention, stateType } from './wording.js';

const isPath = (path: unknown): path is string | number | string[] =>
  typeof path === 'string' || typeof path === 'number' || Array.isArray(path);

const toHaveProperty: Inquirer = (inquiry, { received, args }) => {
  const [path] = args;
  if (received == null) stateType(inquiry, received, `something with the property ${preview(path)}`);
  else if (isPath(path)) inquireProperty(inquiry, received, path, args.length > 1 ? args[1] : ABSENT);
};

const notToHaveProperty: Inquirer = (inquiry, { received, args }) => {
  const [path] = args;
  if (received == null)
    return stateType(inquiry, received, `something without the property ${preview(path)}`);
  if (!isPath(path)) return;
  let [holder, value]: unknown[] = [undefined, received];
  let at: Path;
  for (const key of keysOf(received, path)) {
    if (value == null || !(key in Object(value))) return;
    [holder, value] = [value, Reflect.get(Object(value) as object, key)];
    at = stepTo(at, 'key', key);
  }
  const place = truncate(placeOf(at), 80);
  const { brief, rows } = mention(inquiry, value);
  const anyValue = args.length === 1;
  inquiry.statement = {
    says: `has ${place}, which is ${brief}, expected ${anyValue ? 'no such property' : 'another value'}`,
    problem: anyValue ? 'is there, and must not be' : 'is the value that it must not be',
    place,
    details: rows,
  };
  if (!anyValue) return;
  if (!Object.hasOwn(Object(holder) as object, at?.key as string))
    inquiry.notes.push('It is inherited, and inherited properties count too.');
  else if (value === undefined) inquiry.notes.push('A key that holds undefined is still there.');
};

export const PROPERTY: Inquirers = { toHaveProperty, 'not.toHaveProperty': notToHaveProperty };
