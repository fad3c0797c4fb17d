// A validator's issues have many fields, and its error repeats them all in its message. The place and the sentence are enough.
import { isError, isObject, peek } from './kinds.js';

export interface Issue {
  /** `user.age`. Empty for the value itself. */
  path: string;
  message: string;
}

/** The keys of an issue's place and of its sort, in Zod, Valibot and Ajv. A log entry may have a path and a message too. */
const SHAPES = [
  { place: 'path', sort: 'code', isList: true },
  { place: 'path', sort: 'kind', isList: true },
  { place: 'instancePath', sort: 'keyword', isList: false },
];
const MOST_ISSUES = 50;

function issueOf(given: unknown): Issue | undefined {
  if (!isObject(given)) return undefined;
  const shape = SHAPES.find(
    ({ place, sort, isList }) =>
      typeof peek(given, sort) === 'string' &&
      (isList ? Array.isArray(peek(given, place)) : typeof peek(given, place) === 'string'),
  );
  const message = peek(given, 'message');
  if (!shape || typeof message !== 'string') return undefined;
  // Valibot's steps are objects.
  const steps = [peek(given, shape.place)].flat().map((step) => (isObject(step) ? peek(step, 'key') : step));
  return steps.some((step) => Object(step) === step)
    ? undefined
    : { path: steps.map(String).join('.'), message };
}

/** For a list of issues, or an error that has one. Undefined for anything else. */
export function issuesOf(value: unknown): Issue[] | undefined {
  const list: unknown = isError(value) ? Reflect.get(value, 'issues') : value;
  if (!Array.isArray(list) || list.length === 0 || list.length > MOST_ISSUES) return undefined;
  const issues = list.map(issueOf);
  return issues.every((issue) => issue !== undefined) ? issues : undefined;
}
