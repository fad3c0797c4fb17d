import { isIdentifier, preview } from '../values/preview.js';
import { quote } from '../values/quote.js';

export type Holders = readonly [received: unknown, expected: unknown];

/** A small expected object or list. */
export interface Fields {
  expected: object;
  /** The keys of an object that were compared. All of a list's items were. */
  keys?: readonly PropertyKey[];
  /** The object that it was compared with. */
  received?: object;
}

/** One step from a value to a part of it. Steps link to their parent, so taking one costs the same at any depth. */
export interface Step {
  parent: Path;
  /**
   * `key` reads a property and `entry` a Map. `code` is any other suffix, and `hidden` one that readers
   * are spared. `argument` is an index that they know by another name. `inside` enters what no suffix can.
   */
  type: 'key' | 'entry' | 'code' | 'hidden' | 'argument' | 'inside';
  key: unknown;
  /** The key on the expected side. */
  expectedKey: unknown;
  /** How many like siblings the step has, itself included, where differences among them should fold. */
  among: number | undefined;
  /** The two lists that the step is an index into, where they may be shown as context. */
  holders?: Holders;
  /** The list of which the step's item is only the closest to what was sought. */
  searched?: readonly unknown[];
  /** What the step is one part of, where the other parts may be shown as context. */
  fields: Fields | undefined;
  /** The received value that the step leads to, where it may be shown as context for what differs inside it. */
  within: unknown;
  /** What the two values here have in common, if that must be said before how they differ. */
  alike?: string;
  /** Where the fold stage keeps the step's pattern, once it has needed it. */
  pattern: object | undefined;
}

/** Undefined is the value itself. */
export type Path = Step | undefined;

export function stepTo(
  parent: Path,
  type: Step['type'],
  key: unknown,
  among?: number,
  expectedKey = key,
): Step {
  return { parent, type, key, expectedKey, among, fields: undefined, within: undefined, pattern: undefined };
}

export function withFields(step: Step, fields: Fields | undefined): Step {
  step.fields = fields;
  return step;
}

/** A step that goes nowhere, and only notes the value that it is in. */
export function stepInto(parent: Path, within: unknown): Step {
  return { ...stepTo(parent, 'hidden', ''), within };
}

/** The rest of a path, from one of its own steps on. */
export function pathBelow(path: Path, top: Path): Path {
  return stepsOf(path, top).reduce<Path>((parent, step) => ({ ...step, parent }), undefined);
}

export function keysBelow(path: Path, top: Path): unknown[] {
  return stepsOf(path, top).map(({ key }) => key);
}

/** The name of the field that a value is held in, or that holds its list. */
export function fieldNameAt(path: Path): string | undefined {
  const step = typeof path?.key === 'number' ? path.parent : path;
  return (step?.type === 'key' || step?.type === 'entry') && typeof step.key === 'string'
    ? step.key
    : undefined;
}

function stepsOf(path: Path, top?: Path): Step[] {
  const steps: Step[] = [];
  for (let step = path; step && step !== top; step = step.parent) steps.push(step);
  return steps.reverse();
}

function symbolCode(symbol: symbol): string {
  const registered = Symbol.keyFor(symbol);
  if (registered !== undefined) return `Symbol.for(${quote(registered)})`;
  const wellKnown = symbol.description?.replace(/^Symbol\./, '') ?? '';
  return Reflect.get(Symbol, wellKnown) === symbol ? `Symbol.${wellKnown}` : preview(symbol);
}

function keyCode(key: unknown): string {
  if (typeof key === 'string') return quote(key);
  return typeof key === 'symbol' ? symbolCode(key) : preview(key);
}

function suffix({ type }: Step, key: unknown): string {
  if (type === 'entry') return `.get(${keyCode(key)})`;
  if (type === 'code' || type === 'hidden') return String(key);
  if (typeof key === 'number') return `[${key}]`;
  if (typeof key !== 'string') return `[${keyCode(key)}]`;
  return isIdentifier(key) ? `.${key}` : /^(?:0|[1-9]\d{0,14})$/.test(key) ? `[${key}]` : `[${quote(key)}]`;
}

/** The path as JavaScript, as far as JavaScript can follow it. */
export function codeOf(path: Path, side: 'key' | 'expectedKey' = 'key'): string {
  let code = '';
  for (const step of stepsOf(path)) {
    if (step.type === 'inside') break;
    code += suffix(step, step[side]);
  }
  return code;
}

/** Whether the path goes on where JavaScript cannot follow it. */
export function goesInside(path: Path): boolean {
  return stepsOf(path).some(({ type }) => type === 'inside');
}

/** The place as a reader sees it: `.items[*].price`, or `.id in .body parsed as JSON`. */
export function placeOf(path: Path, isWildcard: (step: Step) => boolean = () => false): string {
  let place = '';
  let outer = '';
  const joined = (): string => (place && outer ? `${place} in ${outer}` : place || outer);
  for (const step of stepsOf(path)) {
    if (step.type === 'hidden') continue;
    if (step.type === 'argument' || step.type === 'inside') {
      const name = step.type === 'argument' ? `argument ${Number(step.key) + 1}` : String(step.key);
      const label = isWildcard(step) ? name.replace(/ .*/, ' *') : name;
      outer = `${joined() || (name.startsWith('parsed') ? 'the text' : '')} ${label}`.trimStart();
      place = '';
    } else {
      place += !isWildcard(step) ? suffix(step, step.key) : step.type === 'entry' ? '.get(*)' : '[*]';
    }
  }
  return joined();
}
