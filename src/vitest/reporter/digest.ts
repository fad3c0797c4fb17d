import { indent, type Line, styled } from '../../explain/render/lines.js';
import { truncate } from '../../explain/values/quote.js';
import { countOf, formatCount } from '../../text/count.js';
import { escapeControls } from '../../text/escape.js';
import type { RunFailure } from './failures.js';
import { countsOf, type Group, listedOnly } from './groups.js';

const GROUPS_SHOWN = 20;
const LOCATIONS_SHOWN = 3;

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

/** A few of a group's tests, from different files where it can, and how many that leaves. */
export function examplesOf({ failures }: Group, count: number): { examples: RunFailure[]; rest: number } {
  const firstOfEach = (list: readonly RunFailure[], field: 'owner' | 'file'): RunFailure[] => {
    const seen = new Set<string>();
    return list.filter((failure) => !seen.has(failure[field]) && seen.add(failure[field]));
  };
  const owners = firstOfEach(failures, 'owner');
  const chosen = new Set([...new Set([...firstOfEach(owners, 'file'), ...owners])].slice(0, count));
  return { examples: owners.filter((failure) => chosen.has(failure)), rest: owners.length - chosen.size };
}

/** `31 tests in 5 files failed, in 3 groups; 2 errors are not explained`. */
export function overviewOf(groups: readonly Group[]): string {
  const failures = groups.flatMap((group) => group.failures);
  const unexplained = failures.filter(({ explanation }) => !explanation).length;
  const rest = unexplained > 0 ? `; ${countOf(unexplained, 'error is', 'errors are')} not explained` : '';
  return `${extentOf(countsOf(failures))} failed, in ${countOf(groups.length, 'group')}${rest}`;
}

function testLine(failure: RunFailure): Line {
  return [
    styled('dim', escapeControls(whereOf(failure))),
    failure.test && `  ${escapeControls(truncate(failure.test, 200))}`,
  ];
}

function titleLine(group: Group): Line {
  return [
    styled('path', `${extentOf(group)}:`),
    ' ',
    styled(group.explained ? 'cause' : 'received', escapeControls(group.title)),
  ];
}

/** The failures that were not printed in full, under their group's title. */
export function listLines(groups: readonly Group[]): Line[] {
  return groups.flatMap((group) => {
    const listed = listedOnly(group);
    if (listed.length === 0) return [];
    const heading = `${countOf(listed.length, 'more failure')} of the same kind: ${escapeControls(group.title)}`;
    const hint = styled('dim', "  The reporter's showAll option prints these in full.");
    return indent([[styled('path', heading)], ...indent(listed.map(testLine), 2), [hint], []], 1);
  });
}

export function digestLines(groups: readonly Group[]): Line[] {
  const lines = groups.slice(0, GROUPS_SHOWN).flatMap((group) => {
    const { examples, rest } = examplesOf(group, LOCATIONS_SHOWN);
    const more = rest > 0 ? [[styled('dim', `and ${formatCount(rest)} more`)]] : [];
    return [[], titleLine(group), ...indent([...examples.map(testLine), ...more], 2)];
  });
  const others = groups.slice(GROUPS_SHOWN);
  if (others.length > 0) {
    const extent = extentOf(countsOf(others.flatMap(({ failures }) => failures)));
    lines.push(
      [],
      [
        styled(
          'dim',
          `… ${countOf(others.length, 'more group')}, with ${extent}. The outputFile option lists them all.`,
        ),
      ],
    );
  }
  return indent(
    [[styled('path', 'Failures by cause'), styled('dim', `  ${overviewOf(groups)}`)], ...lines],
    1,
  );
}
