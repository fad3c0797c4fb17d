// Which of an assertion's operands a reader would ask for.
import { hasFace, isRef } from '../../../../explain/values/faces.js';
import { isIterable, isMock, isObject, isPlain } from '../../../../explain/values/kinds.js';
import { platformReader } from '../../../../explain/values/platform.js';
import { isSecretName } from '../../../../explain/values/secret-names.js';
import { tagOf } from '../../../../text/tag.js';
import type { Part, Source } from '../../../operand-sites.js';
import { withoutFail } from '../without-fail.js';
import { isFixture, isWiredToMocks, printErrorsHeardBy } from './fixture.js';
import type { Operand } from './operand.js';
import { isSmall, isTreeNode, isWorthShowing } from './print-operand.js';
import { isQuotable } from './secrecy.js';

/**
 * A constant's declaration, another place in the file, or an operand, with `value` if less than all of it is to be
 * shown. `isEarlier` marks a variable that an earlier statement read.
 */
export type Row =
  | { origin: NonNullable<Part['origin']> }
  | { place: NonNullable<Part['elsewhere']>[number] }
  | { operand: Operand; value?: string; isEarlier?: boolean };

const LONGEST_KEY = 80;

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
  return isPlain(object) ? Object.keys(object).join() === key : key === 'value' && isRef(object);
}

/** The operands of `operand`, the nearest first. Of `a.b.c` that is `a.b`, and not `a` as well. */
function operandsOf(operand: Operand, covered = false): Operand[] {
  const { kind } = operand.part;
  const object = operand.object && widened(operand.object);
  const inputs = operand.inputs.flatMap((input) => {
    // What is awaited is a promise, and a side such as `a > 1` is plain from its own sides.
    const isSilent = kind === 'await' || (input.part.kind === 'operator' && typeof input.value === 'boolean');
    return withOperands(
      input,
      !isSilent && isShown(input) && !isTreeNode(input.value),
      kind === 'await' && covered,
    );
  });
  if (!object) return inputs;
  const shows =
    isShown(object) &&
    !(kind === 'member' ? covered : withoutFail(() => isWiredToMocks(object.value))) &&
    !isAllOf(object.value, operand);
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
function variablesOf(base: Operand, { inputs, objects }: Source): Row[] {
  const isData = ({ value }: Operand): boolean =>
    !isObject(value) || isPlain(value) || isIterable(value) || hasFace(value);
  const rowsOf = (operand: Operand): Row[] =>
    isShown(operand) && !isTreeNode(operand.value) ? [{ operand, isEarlier: true }] : [];
  return [
    ...base.at(inputs).flatMap(rowsOf),
    ...base
      .at(objects)
      .filter(isData)
      .flatMap((operand): Row[] => {
        if (!isFixture(operand.value)) return rowsOf(operand);
        const value = printErrorsHeardBy(operand);
        return value === undefined ? [] : [{ operand, value }];
      }),
  ];
}

/** The declaration of the constant that the subject is or starts with, and then its variables. */
function originRows(subject: Operand, shown: readonly Operand[]): Row[] {
  const base = baseOf(subject);
  const { origin } = base.part;
  // `vi.mocked` only changes a type.
  if (!origin || origin.text.startsWith('vi.mocked(')) return [];
  // Beside a wrong `status` or a null `data`, the `body` or the `error` of the same result often says why.
  const showsSiblings =
    origin.siblings &&
    !isObject(base.value) &&
    base.at([...origin.inputs, ...origin.objects]).every(isQuotable);
  const siblings = (showsSiblings && origin.siblings) || [];
  const variables = variablesOf(base, { ...origin, inputs: [...siblings, ...origin.inputs] });
  // Alone, a declaration helps only with a value that says nothing of its own making, such as a flag.
  const isBare =
    base === subject &&
    shown.length === 0 &&
    (base.value == null || /boolean|number/.test(typeof base.value));
  if (variables.length === 0 && !(isBare && /[.(]/.test(origin.text))) return [];
  return [{ origin }, ...variables];
}

/** Where a variable is set, with what that reads. Where a mock is used, if it has had no call. */
function elsewhereRows(subject: Operand): Row[] {
  const base = baseOf(subject);
  const places = base.part.elsewhere ?? [];
  const variables = places.flatMap((place) => variablesOf(base, place));
  const isUnused = isMock(base.value) && base.value.mock.calls.length === 0;
  if (variables.length === 0 && !isUnused) return [];
  return [...places.map((place) => ({ place })), ...variables];
}

/** What tells the failing round of a loop from the others: its scalars, or else its first small object. */
export function loopRows(subject: Operand, shown: readonly Row[], told: readonly unknown[]): Row[] {
  const printed = [subject, ...shown.flatMap((row) => ('operand' in row ? [row.operand] : []))];
  const variables = subject.at(subject.evaluation.site.loop).filter(isShown);
  // Beside a key such as `authorization`, another variable holds its value.
  if (variables.some(({ value }) => typeof value === 'string' && isSecretName(value.slice(0, LONGEST_KEY))))
    return [];
  const unseen = variables.filter(
    ({ part, value }) =>
      !printed.some((each) => each.part.text === part.text) &&
      !(told.includes(value) && !/^(?:[ijk]|index|key)$/.test(part.text)),
  );
  const scalars = unseen.filter(({ value }) => !isObject(value));
  const isKnown =
    scalars.length > 0 ||
    variables.some(({ part }) => printed.some((each) => each !== subject && each.part.text === part.text));
  return (isKnown ? scalars : unseen.filter(isSmall).slice(0, 1)).map((operand) => ({
    operand,
    isEarlier: true,
  }));
}

/** Whether the subject is or comes from the body of this response. */
function isBodyOf(response: Operand, subject: Operand): boolean {
  const sources = [subject.part.text, baseOf(subject).part.origin?.text];
  return sources.some((text) =>
    ['text', 'json'].some((read) => text?.includes(`${response.part.text}.${read}()`)),
  );
}

/** Headers have no bearing on a body that was read and found wrong. */
function narrowed(row: Row, subject: Operand): Row {
  if (!('operand' in row) || tagOf(row.operand.value) !== 'Response' || !isBodyOf(row.operand, subject))
    return row;
  return { ...row, value: `Response { status: ${(row.operand.value as Response).status}, … }` };
}

/** `isVerdict` says that the subjects were computed, and an assertion on them failed. */
export function chooseRows(subjects: readonly Operand[], { isVerdict = false } = {}): Row[] {
  const operands = subjects.flatMap((subject) => operandsOf(subject));
  const rows: Row[] = operands.map((operand) => ({ operand }));
  // A declaration stands before its constant's value, and its variables after all else.
  const [origin, ...variables] = originRows(subjects[0] as Operand, operands);
  const constant = operands.findIndex(({ part }) => part.origin);
  if (origin) rows.splice(constant < 0 ? rows.length : constant, 0, origin);
  rows.push(...variables, ...elsewhereRows(subjects[0] as Operand));
  // The same text may have had two values, as in `next() === next()`.
  const seen = [...subjects];
  const distinct = rows.filter((row) => {
    if (!('operand' in row)) return true;
    const { part, value } = row.operand;
    const isRepeat = seen.some((other) => other.part.text === part.text && Object.is(other.value, value));
    return !isRepeat && seen.push(row.operand);
  });
  return isVerdict ? distinct.map((row) => narrowed(row, subjects[0] as Operand)) : distinct;
}
