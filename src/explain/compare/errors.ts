import type { Pair, Walk } from './finding.js';
import { compareOwnKeys, compareSubset, visitKeys } from './keys.js';
import { Rule } from './rules.js';

/** Vitest compares an error's name, message and own fields, and its cause only if the second error has one. */
export function compareErrors(walk: Walk, pair: Pair): void {
  const [received, expected] = [pair.received as Error, pair.expected as Error];
  const texts = (['name', 'message'] as const).filter((key) => received[key] !== expected[key]);
  // These two are compared with ===, so no tester or matcher has a say.
  visitKeys(walk, { ...pair, rules: 0 }, texts);

  const nested: string[] = [];
  if ((pair.rules & Rule.Swapped ? received : expected).cause !== undefined) nested.push('cause');
  if ([received, expected].every((error) => 'errors' in error && error.name === 'AggregateError'))
    nested.push('errors');
  visitKeys(walk, pair, nested);

  const compared = [...texts, ...nested.filter((key) => isField(received, key) && isField(expected, key))];
  const fieldsOf = (error: Error): object => {
    const fields: Record<string, unknown> = { ...error };
    for (const key of compared) delete fields[key];
    return fields;
  };
  const fields = { ...pair, received: fieldsOf(received), expected: fieldsOf(expected) };
  (pair.rules & Rule.Subset ? compareSubset : compareOwnKeys)(walk, fields);
}

function isField(error: Error, key: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(error, key);
}
