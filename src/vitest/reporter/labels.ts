import type { Cause, CauseId, Difference } from '../../explain/types.js';
import type { Symptom } from '../explanation-record.js';
import { errorLabels, messageLabel, thrownLabels } from './error-labels.js';
import type { RunFailure } from './failures.js';
import { isSnapshot, snapshotLabels } from './snapshot-labels.js';
import { strayPieceIn } from './stray-piece.js';
import type { SubjectReader } from './subjects.js';
import { type Topic, topicOf } from './topics.js';

/** One way to describe a failure. Failures that share a label's key can form a group. */
export interface Label {
  key: string;
  /** From the most exact to the most general. A group takes the first that all its failures have. */
  titles: string[];
  /** Chosen only if it joins more failures than any other label would. */
  isFallback?: boolean;
  /** It goes only by what was asserted on. */
  topic?: boolean;
  /** It names a test's variable or a kind of query, which can stand for something else in each file. */
  isLoose?: boolean;
  /** What a Testing Library query looked for, without its numbers. */
  query?: string;
  /** What is wrong with the value that it is about, if a cause says that. */
  problem?: string;
  /** The last key of its path, and what is wrong there. */
  field?: { name: string; problem: string };
}

/** True of so many unrelated failures that they tie nothing together. */
const GENERIC_CAUSES = new Set<CauseId>([
  'prefix',
  'missing-text',
  'extra-text',
  'missing-key',
  'extra-key',
  'missing-item',
  'extra-item',
  'length',
  'moved',
  'swapped',
  'shuffled',
  'function-identity',
  'bytes',
  'schema',
  'matcher',
  'not-found',
  'call-count',
  'call-outcome',
]);

const PLAIN_TYPE = /^is (?:undefined|null|an? (?:string|number|boolean|array|function|(?:plain )?object)) /;

/** A generic cause does tell when it quotes the text in question, as in `lacks "/"`, or names an unusual type. */
function isTelling({ id, summary }: Cause): boolean {
  if (id === 'type') return !PLAIN_TYPE.test(summary);
  return !GENERIC_CAUSES.has(id) || (id.endsWith('-text') && /["']/.test(summary));
}

const hasTellingCause = (difference: Difference | undefined): boolean =>
  difference?.causes.some(isTelling) ?? false;

/** A wrong number and a wrong text under one key are two problems, and so are wrongly true and wrongly false. */
function sortOf(printed = ''): string {
  return /^(?:true|false)$/.test(printed)
    ? printed
    : /^…?"/.test(printed)
      ? 'text'
      : /^-?\d/.test(printed)
        ? 'number'
        : '';
}

const NAMES_KEY = /\.(?!get\(\*)[A-Za-z_$]|\["/;

/** The error that a function threw or a promise was rejected with, in the first line of a statement. */
const THROWN = /^.*? (?:threw|was rejected with) (\w*Error)(?:: (.*)|\((["'`])(.*)\3\).*), expected /;

/** A problem of what something did, and not of what it is. */
const DOES = /^(?:was|did|threw|never|returned|resolved) /;

function problemOfValue({ problem }: Symptom, difference: Difference | undefined): string | undefined {
  return difference && !DOES.test(problem ?? '') ? problem : undefined;
}

/** A title for one problem at various places of a thing. */
export const somewhereIn = (thing: string, problem: string): string => `a value in ${thing} ${problem}`;

function titlesOf(
  name: string,
  { problem }: Symptom,
  difference: Difference | undefined,
  suffix = '',
): string[] {
  const general = `${name} ${problem ?? 'differs'}${suffix}`;
  if (problem !== undefined || difference?.count !== 1) return [general];
  const { received = '', expected = '' } = difference;
  const isBrief = received.length + expected.length <= 100;
  return isBrief ? [`${name} is ${received}, expected ${expected}${suffix}`, general] : [general];
}

function fieldOf(path: string, { problem = 'differs' }: Partial<Symptom>): Label['field'] {
  const name = /\.[A-Za-z_$][\w$]*$/.exec(path)?.[0];
  return name === undefined ? undefined : { name, problem };
}

/** With neither a key nor a telling cause to go by, failures belong together if they assert on the same thing. */
function topicLabel(
  { name, thing, key, suffix }: Topic,
  symptom: Symptom,
  difference: Difference | undefined,
): Label {
  const { place } = symptom;
  const isSuffix = /^[.[]\S*$/.test(place);
  const isPart = !isSuffix && !/^$|^the (?:mock|value|text$|function|promise)/.test(place);
  const whole = isPart ? (suffix ? place : `${place} of ${name}`) : name;
  const exact = isSuffix ? (suffix ? place : name + place) : whole;
  const ofThing = /\bargument [\d*]/.test(place) ? 'was called with other arguments' : 'differs';
  const problem = problemOfValue(symptom, difference);
  return {
    key: `topic\0${key}`,
    topic: true,
    problem,
    isLoose: /^[\w$]+[.[]/.test(name),
    field: place ? undefined : fieldOf(name, {}),
    titles: [
      ...titlesOf(exact, symptom, difference, suffix),
      ...(thing === name || name.includes('.mock.')
        ? []
        : titlesOf(
            exact.replace(name, () => thing),
            symptom,
            difference,
            suffix,
          )),
      ...(/^was (?:never )?called(?: too|$)/.test(symptom.problem ?? '')
        ? [`${thing} was called a wrong number of times${suffix}`]
        : []),
      ...(problem ? [`${somewhereIn(thing, problem)}${suffix}`] : []),
      ...(difference || !DOES.test(symptom.problem ?? '')
        ? [`${whole} differs${suffix}`, `${thing} ${ofThing}${suffix}`]
        : []),
      `${thing} fails in several ways${suffix}`,
    ],
  };
}

/** What can still join failures that are about different things. */
function fallbackLabels(
  failure: RunFailure,
  { place, problem, edit }: Symptom,
  difference: Difference | undefined,
): Label[] {
  const { error, explanation } = failure;
  const labelOf = (title: string): Label => ({ key: title, titles: [title], isFallback: true });
  if (!difference) {
    const [, name = '', plain, , quoted] = THROWN.exec(explanation?.text ?? '') ?? [];
    const message = plain ?? quoted;
    return message
      ? thrownLabels(failure, name, message).map((label) => ({ ...label, isFallback: true }))
      : [];
  }
  if (hasTellingCause(difference))
    return difference.kind === 'changed' ? [{ ...labelOf(`a value ${problem}`), problem }] : [];
  const { received = '' } = difference;
  const isSentence = received.startsWith('"') && received.length > 20;
  const said = `${place || 'the value'} is ${received}`;
  const piece = strayPieceIn(difference, error);
  return [
    ...(piece ? [labelOf(`a value ${piece}`)] : []),
    ...(edit ? [labelOf(`the text ${edit}`)] : []),
    ...(place.endsWith('the error message') && /^["'`].+["'`]$/.test(received)
      ? [messageLabel(received.slice(1, -1).replaceAll('\\"', '"'))]
      : isSentence
        ? [labelOf(said)]
        : []),
  ];
}

export function labelsOf(failure: RunFailure, readSubject: SubjectReader): Label[] {
  const { explanation } = failure;
  const topic = (): Topic => topicOf(failure, readSubject(failure));
  if (isSnapshot(failure)) return snapshotLabels(failure);
  if (!explanation?.symptoms.length) return errorLabels(failure, topic);
  return explanation.symptoms.flatMap((symptom, index) => {
    const { place, problem } = symptom;
    const own = explanation.differences[index];
    // A title must not give the values of one difference as those of another at the same place.
    const alike = explanation.symptoms.filter((other) => other.place === place).length;
    const difference = own && { ...own, count: Math.max(own.count, alike) };
    const namesKey = NAMES_KEY.test(place);
    const main =
      namesKey || hasTellingCause(difference)
        ? {
            key: `${place}\0${problem ?? sortOf(difference?.received)}`,
            titles: titlesOf(place || 'the value', symptom, difference),
            field: fieldOf(place, symptom),
            problem: problemOfValue(symptom, difference),
          }
        : topicLabel(topic(), symptom, difference);
    return namesKey ? [main] : [main, ...fallbackLabels(failure, symptom, difference)];
  });
}
