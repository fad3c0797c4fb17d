import { selectTarget } from '../../source/files/inputs.js';
import { countOf, formatCount } from '../../text/count.js';
import { escapeControls } from '../../text/escape.js';
import { describeOmissions, warnOfOmissions } from '../incomplete.js';
import { isString, show } from '../options.js';
import { check } from './check.js';
import type { Report } from './check.js';
import { describeFindings, listFindings, renderFailure, shorten, summaryOf } from './render.js';
import { settingsFrom } from './settings.js';
import type { UnusedVarsOptions } from './types.js';

/** What a matcher returns. */
export interface Outcome {
  pass: boolean;
  message: () => string;
}

export interface Assertion {
  target: unknown;
  options: UnusedVarsOptions | undefined;
  isNot: boolean;
}

const NAMES_LISTED = 30;

function listNames(names: readonly string[]): string {
  const more = names.length > NAMES_LISTED ? ` and ${formatCount(names.length - NAMES_LISTED)} more` : '';
  return escapeControls(names.slice(0, NAMES_LISTED).map(shorten).join(', ')) + more || 'none';
}

/** A file that could not be checked fails the assertion, with or without `.not`. */
function assertOn({ target, options, isNot }: Assertion, judge: (report: Report) => Outcome): Outcome {
  const settings = settingsFrom(options);
  const report = check(selectTarget(target), settings);
  if (report.problems.length > 0) return { pass: isNot, message: () => renderFailure(report) };
  const { pass, message } = judge(report);
  if (pass !== isNot) warnOfOmissions(report);
  return { pass, message: () => [message(), ...describeOmissions(report)].join('\n\n') };
}

export function assertNoUnusedVars(assertion: Assertion): Outcome {
  return assertOn(assertion, (report) => {
    const pass = report.findings.length === 0;
    const negated = `Expected unused variables, but found none in ${countOf(report.checked, 'file')}`;
    return { pass, message: () => (pass ? negated : describeFindings(report).join('\n\n')) };
  });
}

/** Order does not matter. A name that is unused twice must be listed twice. */
export function assertUnusedVars(assertion: Assertion, names: unknown): Outcome {
  if (!Array.isArray(names) || !names.every(isString))
    throw new TypeError(`toHaveUnusedVars needs an array of names. Got ${show(names)}.`);
  return assertOn(assertion, (report) => {
    const missing = [...names];
    const unexpected = report.findings.filter(({ unused }) => {
      const index = missing.indexOf(unused.name);
      if (index >= 0) missing.splice(index, 1);
      return index < 0;
    });
    const pass = missing.length + unexpected.length === 0;
    const message = (): string => {
      if (pass) return `Expected the unused variables not to be exactly these: ${listNames(names)}`;
      const differences = [
        ...(missing.length > 0 ? [`Expected but not reported: ${listNames(missing)}.`] : []),
        ...(unexpected.length > 0
          ? [`Not expected: ${listNames(unexpected.map(({ unused }) => unused.name))}.`]
          : []),
      ];
      return [`${summaryOf(report)}. ${differences.join(' ')}`, ...listFindings(unexpected)].join('\n\n');
    };
    return { pass, message };
  });
}
