import { selectTarget } from '../../source/files/inputs.js';
import { warnOfOmissions } from '../incomplete.js';
import { check } from './check.js';
import { renderFailure } from './render.js';
import { settingsFrom } from './settings.js';
import type { UnusedVar, UnusedVarsOptions } from './types.js';

export function findIn(target: unknown, options: UnusedVarsOptions | undefined): UnusedVar[] {
  const settings = settingsFrom(options);
  const report = check(selectTarget(target), settings);
  const findings = report.findings.map(({ unused }) => unused);
  if (report.problems.length > 0)
    throw Object.assign(new Error(renderFailure(report)), { findings, problems: report.problems });
  warnOfOmissions(report);
  return findings;
}
