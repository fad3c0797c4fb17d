import { type Line, styled } from '../../explain/render/lines.js';
import { truncate } from '../../explain/values/quote.js';
import { countOf, formatCount } from '../../text/count.js';
import { escapeControls } from '../../text/escape.js';
import type { RunFailure } from './failures.js';
import type { Fold } from './folding.js';
import { countsOf, type Group } from './groups.js';
import { inContext, valuesOf } from './values.js';

const GROUPS_SHOWN = 20;
const LOCATIONS_SHOWN = 3;
const VALUES_SHOWN = 120;

/** `24 tests in 4 files`. */
export function extentOf({ tests, suites, files }: Pick<Group, 'tests' | 'suites' | 'files'>): string {
  const parts = [
    ...(tests > 0 ? [countOf(tests, 'test')] : []),
    ...(suites > 0 ? [countOf(suites, 'suite')] : []),
  ];
  return `${parts.join(' and ')} in ${countOf(files, 'file')}`;
}

export function whereOf({ location, file, project }: RunFailure): string {
  return `${project && `[${project}] `}${location ? `${location.file}:${location.line}:${location.column}` : file}`;
}

export interface Example {
  failure: RunFailure;
  /** Empty where the group's title has said it all. */
  values: string;
}

/** A few of a group's tests, with different values and from different files where it can, and words for the rest. */
export function examplesOf(group: Group, count: number): { examples: Example[]; rest: string } {
  const { failures, title } = group;
  const values = failures.map(valuesOf);
  const chosen = new Set<number>();
  const choose = (keyOf: (index: number) => string | undefined): void => {
    const seen = new Set([...chosen].map(keyOf));
    for (let index = 0; index < failures.length && chosen.size < count; index++) {
      if (!seen.has(keyOf(index))) chosen.add(index);
      seen.add(keyOf(index));
    }
  };
  choose((index) => values[index]);
  choose((index) => failures[index]?.file);
  choose((index) => failures[index]?.owner);

  const outcomes = new Set(values).size;
  const examples = [...chosen]
    .toSorted((a, b) => a - b)
    .map((index) => ({ failure: failures[index] as RunFailure, values: values[index] as string }));
  const others = outcomes - new Set(examples.map((example) => example.values)).size;
  const more = group.tests + group.suites - new Set(examples.map(({ failure }) => failure.owner)).size;
  const rest = [
    more > 0 && `${formatCount(more)} more`,
    others > 0 && countOf(others, 'other outcome'),
  ].filter(Boolean);
  const isInTitle = outcomes === 1 && title.includes(values[0] as string);
  return {
    examples: examples.map((example) => ({
      ...example,
      values: isInTitle ? '' : truncate(inContext(example.values, example.failure, title), VALUES_SHOWN),
    })),
    rest: rest.length > 0 ? `and ${rest.join(', with ')}` : '',
  };
}

/** `31 tests in 5 files failed, in 3 groups; 2 errors are not explained`. Those had no line added. */
export function overviewOf(groups: readonly Group[]): string {
  const failures = groups.flatMap((group) => group.failures);
  const unexplained = failures.filter(({ record }) => !record?.text).length;
  const rest = unexplained > 0 ? `; ${countOf(unexplained, 'error is', 'errors are')} not explained` : '';
  const counts = countsOf(failures);
  const listed = groups.reduce((sum, { tests, suites }) => sum + tests + suites, 0);
  const overlap =
    listed > counts.tests + counts.suites ? ' (a test with several errors can be in several)' : '';
  return `${extentOf(counts)} failed, in ${countOf(groups.length, 'group')}${overlap}${rest}`;
}

function testLine({ failure, values }: Example): Line {
  return [
    '   ',
    styled('dim', escapeControls(whereOf(failure))),
    failure.test && `  ${escapeControls(truncate(failure.test, 200))}`,
    values && styled('cause', `  → ${escapeControls(values)}`),
  ];
}

function titleLine(group: Group): Line {
  return [
    ' ',
    styled('path', `${extentOf(group)}:`),
    ' ',
    styled(group.explained ? 'cause' : 'received', escapeControls(group.title)),
  ];
}

function foldedLines({ group, folded }: Fold): Line[] {
  const heading = `${countOf(folded.length, 'more failure')} of the same kind: ${escapeControls(group.title)}`;
  const lines: Line[] = [[' ', styled('path', heading)]];
  folded.forEach((each, index) => {
    const line = testLine(each);
    lines.push(line);
    if (!each.details) return;
    if (each.details === folded[index - 1]?.details) line.push(styled('dim', '  (the rest as above)'));
    else lines.push(...each.details.split('\n').map((row) => [`     ${escapeControls(row)}`]));
  });
  lines.push([styled('dim', "   The reporter's showAll option prints these in full.")], []);
  return lines;
}

/** The failures that were not printed in full, under their group's title. */
export function listLines(folds: readonly Fold[]): Line[] {
  return folds.filter(({ folded }) => folded.length > 0).flatMap(foldedLines);
}

export function digestLines(groups: readonly Group[]): Line[] {
  const lines = groups.slice(0, GROUPS_SHOWN).flatMap((group) => {
    const { examples, rest } = examplesOf(group, LOCATIONS_SHOWN);
    return [
      [],
      titleLine(group),
      ...examples.map(testLine),
      ...(rest ? [[styled('dim', `   ${rest}`)]] : []),
    ];
  });
  const others = groups.slice(GROUPS_SHOWN);
  if (others.length > 0) {
    const extent = extentOf(countsOf(others.flatMap(({ failures }) => failures)));
    const note = `… ${countOf(others.length, 'more group')}, with ${extent}. The outputFile option lists them all.`;
    lines.push([], [' ', styled('dim', note)]);
  }
  return [[' ', styled('path', 'Failures by cause'), styled('dim', `  ${overviewOf(groups)}`)], ...lines];
}
