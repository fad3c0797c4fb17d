// Which of an assertion's operands a reader would ask for.
import { faceOf, hasFace } from '../../../../explain/values/faces.js';
import { isIterable, isMock, isObject, isPlain } from '../../../../explain/values/kinds.js';
import { platformReader } from '../../../../explain/values/platform.js';
import { tagOf } from '../../../../text/tag.js';
import type { Part, Source } from '../../../operand-sites.js';
import type { Operand } from './operand.js';
import { isWorthShowing } from './print-operand.js';

/** A constant's declaration, another place in the file, or an operand's value. */
export type Row =
  | { origin: NonNullable<Part['origin']> }
  | { place: NonNullable<Part['elsewhere']>[number] }
  | { operand: Operand };

const isShown = (operand: Operand): boolean =>
  operand.known && operand.part.kind !== 'literal' && isWorthShowing(operand.value);

/** `res` in the place of `res.headers`, since it shows those and its status too. */
function widened(operand: Operand): Operand {
  const { object } = operand;
  const isHeaders = operand.key === 'headers' && isObject(object?.value) && platformReader(object.value);
  return isHeaders ? object : operand;
}

/** Whether the operand is all that its object would show: its only field, a ref's value, or its text. */
function isAllOf(object: unknown, { key, part }: Operand): boolean {
  if (!isObject(object)) return false;
  if (part.kind === 'call')
    return (
      /^(?:toString|toJSON|valueOf)$/.test(String(key)) && (hasFace(object) || tagOf(object) === 'String')
    );
  return isPlain(object)
    ? Object.keys(object).join() === key
    : key === 'value' && faceOf(object)?.source === 'ref';
}

/** The operands of `operand`, the nearest first. Of `a.b.c` that is `a.b`, and not `a` as well. */
export function operandsOf(operand: Operand, covered = false): Operand[] {
  const { kind } = operand.part;
  const object = operand.object && widened(operand.object);
  const inputs = operand.inputs.flatMap((input) => {
    // What is awaited is a promise, and a side such as `a > 1` is plain from its own sides.
    const isSilent = kind === 'await' || (input.part.kind === 'operator' && typeof input.value === 'boolean');
    return withOperands(input, !isSilent && isShown(input), kind === 'await' && covered);
  });
  if (!object) return inputs;
  const shows = isShown(object) && !(kind === 'member' && covered) && !isAllOf(object.value, operand);
  return [...withOperands(object, shows, covered), ...inputs];
}

function withOperands(operand: Operand, shows: boolean, covered: boolean): Operand[] {
  // A number or a flag says little of where it came from.
  const covers = shows && (isObject(operand.value) || typeof operand.value === 'string');
  return [...(shows ? [operand] : []), ...operandsOf(operand, covered || covers)];
}

function baseOf(operand: Operand): Operand {
  const inner = operand.part.kind === 'await' ? operand.inputs[0] : operand.object;
  return inner ? baseOf(inner) : operand;
}

/** An instance whose method was called is mostly the thing under test, and its fields are its internals. */
function variablesOf(base: Operand, { inputs, objects }: Source): Operand[] {
  const isData = ({ value }: Operand): boolean =>
    !isObject(value) || isPlain(value) || isIterable(value) || hasFace(value);
  return [...base.at(inputs), ...base.at(objects).filter(isData)].filter(isShown);
}

/** The declaration of the constant that the subject is or starts with, and then its variables. */
function originRows(subject: Operand, shown: readonly Operand[]): Row[] {
  const base = baseOf(subject);
  const { origin } = base.part;
  if (!origin) return [];
  const variables = variablesOf(base, origin);
  // Alone, a declaration helps only with a value that says nothing of its own making, such as a flag.
  const isBare =
    base === subject &&
    shown.length === 0 &&
    (base.value == null || /boolean|number/.test(typeof base.value));
  if (variables.length === 0 && !(isBare && /[.(]/.test(origin.text))) return [];
  return [{ origin }, ...variables.map((operand) => ({ operand }))];
}

/** Where a variable is set, with what that reads. Where a mock is used, if it has had no call. */
function elsewhereRows(subject: Operand): Row[] {
  const base = baseOf(subject);
  const places = base.part.elsewhere ?? [];
  const variables = places.flatMap((place) => variablesOf(base, place));
  const isUnused = isMock(base.value) && base.value.mock.calls.length === 0;
  if (variables.length === 0 && !isUnused) return [];
  return [...places.map((place) => ({ place })), ...variables.map((operand) => ({ operand }))];
}

/** `inBrief` is for a failure whose diff tells the story: then only the plain inputs of a call are of use. */
export function chooseRows(subjects: readonly Operand[], inBrief: boolean): Row[] {
  const operands = subjects.flatMap((subject) => operandsOf(subject));
  const rows: Row[] = operands.map((operand) => ({ operand }));
  // A declaration stands before its constant's value, and its variables after all else.
  const [origin, ...variables] = originRows(subjects[0] as Operand, operands);
  const constant = operands.findIndex(({ part }) => part.origin);
  if (origin) rows.splice(constant < 0 ? rows.length : constant, 0, origin);
  rows.push(...variables, ...elsewhereRows(subjects[0] as Operand));
  const texts = new Set(subjects.map(({ part }) => part.text));
  const distinct = rows.filter(
    (row) => !('operand' in row) || (!texts.has(row.operand.part.text) && texts.add(row.operand.part.text)),
  );
  if (!inBrief) return distinct;
  const isPlainInput = (row: Row): boolean =>
    'operand' in row &&
    row.operand.part.kind === 'name' &&
    row.operand.value != null &&
    Object(row.operand.value) !== row.operand.value;
  return distinct.some(isPlainInput)
    ? distinct.filter((row) => !('operand' in row) || isPlainInput(row))
    : [];
}
