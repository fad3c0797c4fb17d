import { widthOf } from '../../text/width.js';
import { MAIN } from '../../source/scope/model.js';
import { countOf, formatCount } from '../../text/count.js';
import { escapeControls } from '../../text/escape.js';
import { describeOmissions, describeProblems } from '../incomplete.js';
import type { Finding } from './check-file.js';
import type { Report } from './check.js';
import type { UnusedKind } from './types.js';

// A failure's size budget: this many findings with their code, then this many in all.
const FRAMED = 10;
const LISTED = 30;
const USERS_NAMED = 3;
const LONGEST_NAME = 80;

const KIND_WORDS: Partial<Record<UnusedKind, string>> = {
  'catch-binding': 'catch binding',
  'type-parameter': 'type parameter',
  'private-member': 'private member',
};

export function shorten(name: string): string {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;
}

function reasonInWords({ unused, users }: Finding): string {
  if (unused.reason === 'never-used') return 'is never used';
  if (unused.reason === 'never-read') return 'is written but never read';
  const more = users.length > USERS_NAMED ? ` and ${formatCount(users.length - USERS_NAMED)} more` : '';
  const names = users.slice(0, USERS_NAMED).map(shorten).join(', ');
  return `is used only by ${names}${more}, which ${users.length === 1 ? 'is' : 'are'} unused`;
}

/** `src/cart.ts:4:9  variable tax in Cart.total is never used` */
export function findingLine(finding: Finding): string {
  const { file, line, column, name, kind, scope } = finding.unused;
  const where = scope === MAIN ? '' : ` in ${shorten(scope)}`;
  const what = `${KIND_WORDS[kind] ?? kind} ${shorten(name)}${where} ${reasonInWords(finding)}`;
  return escapeControls(`${file}:${line}:${column}  ${what}${finding.remedy ? `. ${finding.remedy}` : ''}`);
}

export function findingWithFrame(finding: Finding): string {
  const show = (text: string): string => escapeControls(text.replaceAll('\t', ' '));
  const { before, marked, after } = finding.excerpt;
  const number = String(finding.unused.line);
  const carets = ' '.repeat(widthOf(show(before))) + '^'.repeat(widthOf(show(marked)));
  const frame = [`${number} | ${show(before + marked + after)}`, `${' '.repeat(number.length)} | ${carets}`];
  return [findingLine(finding), ...frame].join('\n  ');
}

function indent(text: string): string {
  return text.replace(/^/gm, '  ');
}

/** Paragraphs that list findings, within the size budget. */
export function listFindings(findings: readonly Finding[]): string[] {
  const brief = findings.slice(FRAMED, LISTED).map(findingLine);
  if (findings.length > LISTED)
    brief.push(
      `… and ${formatCount(findings.length - LISTED)} more. The command "vitest-explain vars" lists all.`,
    );
  const framed = findings.slice(0, FRAMED).map(findingWithFrame);
  return [...framed, ...(brief.length > 0 ? [brief.join('\n')] : [])].map(indent);
}

export function summaryOf({ findings, checked, skipped }: Report): string {
  const files = new Set(findings.map(({ unused }) => unused.file)).size;
  const unchecked = skipped.length > 0 ? ` (${formatCount(skipped.length)} more skipped)` : '';
  if (files === 0) return `No unused variables in ${countOf(checked, 'file')}${unchecked}`;
  const among = checked > files ? `${formatCount(files)} of ` : '';
  return `Found ${countOf(findings.length, 'unused variable')} in ${among}${countOf(checked, 'file')}${unchecked}`;
}

/** A heading, then paragraphs that list the findings. Empty if there are none. */
export function describeFindings(report: Report): string[] {
  const { findings } = report;
  const [only] = findings;
  if (!only) return [];
  const heading = findings.length === 1 ? `Found 1 unused variable: ${findingLine(only)}` : summaryOf(report);
  const listed = listFindings(findings);
  // The heading has said what the first line of a lone finding would.
  const body = findings.length === 1 ? listed.map((text) => text.slice(text.indexOf('\n') + 1)) : listed;
  return [heading, ...body];
}

/** The failure message for a report that has findings or problems. */
export function renderFailure(report: Report): string {
  const { problems } = report;
  return [
    ...(problems.length > 0 ? [describeProblems(problems, 'check')] : []),
    ...describeFindings(report),
    ...describeOmissions(report),
  ].join('\n\n');
}
