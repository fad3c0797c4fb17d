import { stripVTControlCharacters } from 'node:util';
import type { Difference } from '../../explain/types.js';
import { truncate } from '../../explain/values/quote.js';
import type { Symptom } from '../explanation-record.js';
import type { RunFailure } from './failures.js';
import type { SubjectReader } from './subjects.js';

/** One way to describe a failure. Failures that share a label's key can form a group. */
export interface Label {
  key: string;
  title: string;
  /** A fuller title, for a group whose failures all have the same one. */
  exactTitle?: string;
  /** Chosen only if it joins more failures than any other label would. */
  isFallback?: boolean;
}

/** What a difference is about, and what else must agree for two such to be one problem. */
interface Topic {
  name: string;
  scope?: string;
  suffix?: string;
}

/** True of so many unrelated failures that they tie nothing together. */
const VAGUE_CAUSES = new Set(['not-found', 'call-count']);

function hasTellingCause({ causes, received }: Difference): boolean {
  const isBlank = received === 'undefined' || received === 'null';
  return causes.some(({ id }) => !VAGUE_CAUSES.has(id) && !(id === 'type' && isBlank));
}

/** Wrongly true and wrongly false are two problems, and so are a wrong number and a wrong text. */
function sortOf(printed: string): string {
  return /^(?:true|false)$/.test(printed)
    ? printed
    : /^…?"/.test(printed)
      ? 'text'
      : /^-?\d/.test(printed)
        ? 'number'
        : '';
}

const NAMES_KEY = /\.[A-Za-z_$]|\["/;

/** With neither a path nor a cause to go by, the asserted expression stands in for the path. */
function topicFromSource({ site, owner }: RunFailure, place: string, readSubject: SubjectReader): Topic {
  const name = place || 'the value';
  if (!site) return { name, scope: owner };
  const subject = readSubject(site);
  if (!subject)
    return {
      name,
      scope: `${site.file}:${site.line}:${site.column}`,
      suffix: `, at ${site.file}:${site.line}`,
    };
  const isPath = place === '' || place.startsWith('[');
  return {
    name: isPath ? subject + place : place.startsWith('the mock') ? subject : `${place} of ${subject}`,
    // A bare name such as `result` means something else in each file.
    scope: /^[\w$]+$/.test(subject) ? site.file : undefined,
  };
}

function mainLabel(
  failure: RunFailure,
  { place, problem }: Symptom,
  difference: Difference,
  readSubject: SubjectReader,
): Label {
  const {
    name,
    scope = '',
    suffix = '',
  }: Topic = hasTellingCause(difference) || NAMES_KEY.test(place)
    ? { name: place || 'the value' }
    : topicFromSource(failure, place, readSubject);
  const title = `${name} ${problem ?? 'differs'}${suffix}`;
  const { received = '', expected = '', count } = difference;
  const brief = problem === undefined && count === 1 && received.length + expected.length <= 100;
  return {
    // `result1` and `result2` are the same thing twice.
    key: [title.replace(/^([A-Za-z_$]+)\d+(?=\.)/, '$1'), scope, problem ?? sortOf(received)].join('\0'),
    title,
    exactTitle: brief ? `${name} is ${received}, expected ${expected}${suffix}` : undefined,
  };
}

/** What can still join failures whose places have no name. */
function fallbackTitles({ place, problem, edit }: Symptom, difference: Difference): string[] {
  if (NAMES_KEY.test(place)) return [];
  const { kind, received = '' } = difference;
  if (hasTellingCause(difference)) return kind === 'changed' ? [`a value ${problem}`] : [];
  const isSentence = received.startsWith('"') && received.length > 20;
  return [
    ...(edit ? [`the text ${edit}`] : []),
    ...(isSentence ? [`${place || 'the value'} is ${received}`] : []),
  ];
}

function unexplainedLabel({ error, site }: RunFailure): Label {
  const message = stripVTControlCharacters(String(error.message ?? '')).trim();
  const [firstLine = ''] = message.split('\n', 1);
  // Each snapshot has a name of its own, and a first line such as `[` says nothing.
  const gist =
    firstLine.length < 12
      ? message.replace(/\s+/g, ' ')
      : firstLine.replace(/^Snapshot `.*` mismatched$/, 'Snapshot mismatched');
  const where = site ? ` at ${site.file}:${site.line}` : '';
  const title = truncate(
    gist ? `${error.name ?? 'Error'}: ${gist}` : `${error.name ?? 'Error'} with no message${where}`,
    160,
  );
  return { key: `\0${title}`, title };
}

export function labelsOf(failure: RunFailure, readSubject: SubjectReader): Label[] {
  const { explanation } = failure;
  if (!explanation?.symptoms.length) return [unexplainedLabel(failure)];
  return explanation.symptoms.flatMap((symptom, index) => {
    const difference = explanation.differences[index] as Difference;
    const fallbacks = fallbackTitles(symptom, difference).map((title) => ({
      key: title,
      title,
      isFallback: true,
    }));
    return [mainLabel(failure, symptom, difference, readSubject), ...fallbacks];
  });
}
