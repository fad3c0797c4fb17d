import { selectProject, selectTarget, targetName } from '../../source/files/inputs.js';
import type { Input } from '../../source/files/inputs.js';
import { escapeControls } from '../../text/escape.js';
import { warnOfOmissions } from '../incomplete.js';
import { check, exitCodeOf, openCache } from './check.js';
import type { Report } from './check.js';
import { renderFailure } from './render.js';
import { settingsFrom } from './settings.js';
import type { UnusedVarsOptions } from './types.js';

/** A test to declare. `run` gives its failure message, if it fails. One with no `run` is skipped. */
export interface PlannedCheck {
  title: string;
  run?: () => string | undefined;
}

function titleFor(name: string): string {
  return escapeControls(`${name} has no unused variables`);
}

function plan(name: string, runCheck: () => Report): PlannedCheck {
  const run = (): string | undefined => {
    const report = runCheck();
    if (exitCodeOf(report) !== 0) return renderFailure(report);
    warnOfOmissions(report);
    return undefined;
  };
  return { title: titleFor(name), run };
}

export function planTarget(target: unknown, options: UnusedVarsOptions | undefined): PlannedCheck[] {
  const settings = settingsFrom(options);
  return [plan(targetName(target), () => check(selectTarget(target), settings))];
}

export function planProject(folder: string, options: UnusedVarsOptions | undefined): PlannedCheck[] {
  const settings = settingsFrom(options);
  const { inputs, problems, skipped, notes } = selectProject(folder);
  warnOfOmissions({ skipped: [], notes });
  const none = { inputs: [], problems: [], skipped: [] };
  // The tests share one cache, which is written once, when all have run.
  const cache = openCache(settings, true);
  const waiting = new Set(inputs);
  const checkOne = (input: Input): Report => {
    const report = check({ ...none, inputs: [input] }, settings, { cache });
    waiting.delete(input);
    if (waiting.size === 0) cache?.save();
    return report;
  };
  return [
    ...inputs.map((input) => plan(input.file, () => checkOne(input))),
    ...(problems.length > 0 ? [plan('the project', () => check({ ...none, problems }, settings))] : []),
    ...skipped.map(({ file }) => ({ title: titleFor(file) })),
  ];
}
