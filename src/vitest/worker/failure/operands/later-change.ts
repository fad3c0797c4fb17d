// An object is printed when the failure is recorded, which is after the promises that were pending at the assertion.
import { isObject, peek } from '../../../../explain/values/kinds.js';
import { isProxy } from '../../../../explain/values/node-util.js';
import type { Operand } from './operand.js';
import { printOperand } from './print-operand.js';

const WIDTH = 60;
/** These only look, so asking again does nothing. A subclass's own method is none of them. */
const LOOKUPS = new Set<unknown>([
  Array.prototype.includes,
  Set.prototype.has,
  Map.prototype.has,
  Map.prototype.get,
]);

const isScalar = (value: unknown): boolean => Object(value) !== value;

/** What a read would give now, if that is known without running any of the user's code. */
function readAgain({ part, object, key, inputs }: Operand): { value: unknown } | undefined {
  const holder = object?.value;
  if (!isObject(holder) || isProxy(holder) || key === undefined || !isScalar(key)) return undefined;
  if (part.kind === 'member') {
    const field = Object.getOwnPropertyDescriptor(holder, key as PropertyKey);
    return field && 'value' in field ? { value: field.value } : undefined;
  }
  const method = peek(holder, key as PropertyKey);
  const isLookup =
    part.kind === 'call' &&
    LOOKUPS.has(method) &&
    inputs.length === 1 &&
    inputs[0]?.known &&
    !part.text.includes('...');
  return isLookup ? { value: Reflect.apply(method as () => unknown, holder, [inputs[0]?.value]) } : undefined;
}

/** Says so if a part of the assertion would have another scalar value by now. */
export function laterChange(subject: Operand): string[] {
  for (const read of subject.all.filter(({ known, value }) => known && isScalar(value))) {
    const now = readAgain(read);
    if (now && isScalar(now.value) && !Object.is(now.value, read.value))
      return [
        `${read.text()} changed to ${printOperand(read.holding(now.value), WIDTH)} after the assertion had read it.`,
      ];
  }
  return [];
}
