import { appendFileSync, statSync } from 'node:fs';
import { truncate } from '../../explain/values/quote.js';
import { countOf } from '../../text/count.js';
import { escapeControls } from '../../text/escape.js';
import { examplesOf, extentOf, overviewOf, whereOf } from './digest.js';
import type { Group } from './groups.js';

/** GitHub drops a step's whole summary when it is larger. */
const LIMIT_BYTES = 1024 * 1024;
/** Kept for the closing line, and for whatever writes to the file next. */
const RESERVE_BYTES = 4096;
const LOCATIONS_SHOWN = 5;

/** No character is left that Markdown or HTML could act on. */
function inert(text: string): string {
  return escapeControls(text).replace(
    /[&<>*_`[\]\\|~$"]|:(?=\/)|(?<=www)\.|@/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

/** GitHub makes no mentions, links or emoji inside `code`. */
function code(text: string): string {
  return `<code>${inert(truncate(text, 300))}</code>`;
}

function sectionOf(group: Group): string {
  const { examples, rest } = examplesOf(group, LOCATIONS_SHOWN);
  const tests = examples.map(
    ({ failure, values }) =>
      `- ${[whereOf(failure), failure.test, values].filter(Boolean).map(code).join(' ')}\n`,
  );
  const text = group.failures[0]?.explanation?.text;
  const body = text && truncate(text, 4000).split('\n').map(inert).join('&#10;');
  return [
    `### ${extentOf(group)}: ${code(group.title)}\n\n`,
    ...tests,
    rest && `- ${rest}\n`,
    body ? `\n<details><summary>The first of them</summary><pre>${body}</pre></details>\n` : '',
    '\n',
  ].join('');
}

/** Appends the digest as Markdown, as far as the file's limit allows. */
export function appendStepSummary(file: string, groups: readonly Group[]): void {
  let markdown = `\n## Failures by cause\n\n${overviewOf(groups)}.\n\n`;
  let room =
    LIMIT_BYTES - (statSync(file, { throwIfNoEntry: false })?.size ?? 0) - Buffer.byteLength(markdown);
  if (room < 100) throw new Error("it is already at GitHub's limit of 1 MiB");

  let shown = 0;
  for (const group of groups) {
    const section = sectionOf(group);
    room -= Buffer.byteLength(section);
    if (room < RESERVE_BYTES) break;
    markdown += section;
    shown++;
  }
  if (shown < groups.length)
    markdown += `${countOf(groups.length - shown, 'more group')} did not fit GitHub's limit of 1 MiB.\n`;
  appendFileSync(file, markdown);
}
