// A validator's issues have many fields, and its error repeats them all in its message. The place and the sentence are enough.
import { isError, isObject, peek } from './kinds.js';

const PLACE_KEYS = ['path', 'instancePath'];
const MOST_ISSUES = 50;

function lineOf(issue: unknown): string | undefined {
  if (!isObject(issue)) return undefined;
  const message = peek(issue, 'message');
  const place = PLACE_KEYS.map((key) => peek(issue, key)).find((each) => each !== undefined);
  // Valibot's steps are objects.
  const steps = Array.isArray(place)
    ? place.map((step: unknown) => (isObject(step) ? peek(step, 'key') : step))
    : [place];
  if (typeof message !== 'string' || place === undefined || steps.some((step) => Object(step) === step))
    return undefined;
  const path = steps.map(String).join('.');
  return path ? `${path}: ${message}` : message;
}

/** `["age: Too small"]`, for a list of issues or an error that has one. Undefined for anything else. */
export function issueLinesOf(value: unknown): string[] | undefined {
  const issues: unknown = isError(value) ? Reflect.get(value, 'issues') : value;
  if (!Array.isArray(issues) || issues.length === 0 || issues.length > MOST_ISSUES) return undefined;
  const lines = issues.map(lineOf);
  return lines.every((line) => line !== undefined) ? lines : undefined;
}
