// A diff cannot show that a call gave back the object that it was given, or a part of it: a lost update, a shallow copy.
import { inquireEqual } from '../../../../explain/assertions/equality.js';
import { codeOf, type Path, type Step, stepTo } from '../../../../explain/compare/path.js';
import { NODE_STRICT } from '../../../../explain/compare/rules.js';
import { isObject, isPlain, peek } from '../../../../explain/values/kinds.js';
import { isProxy } from '../../../../explain/values/node-util.js';
import { tagOf } from '../../../../text/tag.js';
import type { Operand } from './operand.js';
import type { Compare } from './predicates.js';

type Route = readonly Pick<Step, 'type' | 'key'>[];

/** What the failure is about. */
export interface Focus {
  /** Where the subject differs from what was expected. */
  paths: readonly Path[];
  /** It failed by being equal, as a copy does that has followed a change to its original. */
  isTooEqual: boolean;
}

export interface Identity {
  sentence: string;
  /** An input whose value would only be a repeat. */
  twin?: Operand;
}

const MOST_KEYS = 50;

/** The objects that were given to the call that made this value. */
function inputsOf(result: Operand): Operand[] {
  const { kind, origin, text, name } = result.part;
  const [awaited] = kind === 'await' ? result.inputs : [];
  if (awaited) return inputsOf(awaited);
  const mapped = name === 'map' && result.object ? [result.object] : [];
  const isMadeByCall = origin?.target === text && origin.text.endsWith(')');
  const inputs =
    kind === 'call' ? [...result.inputs, ...mapped] : isMadeByCall ? result.at(origin.inputs) : [];
  return inputs.filter(({ value, part }) => isObject(value) && ['name', 'member'].includes(part.kind));
}

const asInput = (input: Operand): string =>
  `its ${input.text() === 'input' ? 'argument' : 'input'} ${input.text()}`;

/** A proxy may give something else than it holds, and a getter is the user's code. */
function partAt(holder: unknown, { type, key }: Route[number]): unknown {
  if (!isObject(holder) || isProxy(holder)) return undefined;
  if (type === 'key') return peek(holder, key as PropertyKey);
  return type === 'entry' && tagOf(holder) === 'Map' ? (holder as Map<unknown, unknown>).get(key) : undefined;
}

function routeOf(path: Path): Route {
  if (!path) return [];
  return path.type === 'hidden' && path.key === '' ? routeOf(path.parent) : [...routeOf(path.parent), path];
}

/** The first place on the route where both hold one object. */
function sharedOn(route: Route, result: unknown, input: unknown): Path {
  let [one, other] = [result, input];
  let path: Path;
  for (const step of route) {
    [one, other] = [partAt(one, step), partAt(other, step)];
    path = stepTo(path, step.type, step.key);
    if (isObject(one) && one === other) return path;
  }
  return undefined;
}

function sharedWithInput(result: Operand, routes: readonly Route[]): Identity | undefined {
  const inputs = inputsOf(result);
  const name = result.part.kind === 'await' ? `(${result.text()})` : result.text();
  const twin = inputs.find(({ value }) => value === result.value);
  // A function such as `merge` gives back one input by design, so what it took from another says more.
  for (const input of inputs.filter(({ value }) => value !== result.value)) {
    const code = codeOf(routes.map((route) => sharedOn(route, result.value, input.value)).find(Boolean));
    if (code) return { sentence: `${name}${code} is the very same object as ${input.text()}${code}.`, twin };
  }
  return twin && { sentence: `${result.text()} is the very same object as ${asInput(twin)}.`, twin };
}

function equalToInput(subject: Operand, compare: Compare): Identity | undefined {
  const { value } = subject;
  const isData = isObject(value) && (isPlain(value) || ['Array', 'Map', 'Set'].includes(tagOf(value)));
  // That a map of nothing gives nothing is no news.
  const isEmptyMap = subject.part.name === 'map' && Array.isArray(value) && value.length === 0;
  const equal = (isData && !isEmptyMap ? inputsOf(subject) : []).find(
    (input) => compare((inquiry) => inquireEqual(inquiry, value, input.value, NODE_STRICT)).comparison.equal,
  );
  return equal && { sentence: `${subject.text()} is equal to ${asInput(equal)}.`, twin: equal };
}

/** What the subject, or an object that it was read from, has in common with the inputs of the call that made it. */
export function identityOf(subject: Operand, focus: Focus, compare: Compare): Identity | undefined {
  const keys = focus.isTooEqual && isObject(subject.value) ? Object.keys(subject.value) : [];
  let routes: Route[] = [
    [],
    ...focus.paths.map(routeOf),
    ...keys.slice(0, MOST_KEYS).map((key): Route => [{ type: 'key', key }]),
  ];
  for (let link: Operand | undefined = subject; link; link = link.object) {
    const shared = isObject(link.value) ? sharedWithInput(link, routes) : undefined;
    if (shared) return shared;
    const { key, part } = link;
    routes = part.kind === 'member' ? routes.map((route) => [{ type: 'key', key }, ...route]) : [[]];
  }
  return focus.paths.some(Boolean) ? equalToInput(subject, compare) : undefined;
}
