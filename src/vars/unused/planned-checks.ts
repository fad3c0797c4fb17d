import { selectProject, selectTarget, targetName } from '../../source/files/inputs.js';
import type { Selection } from '../../source/files/inputs.js';
import { escapeControls } from '../../text/escape.js';
import { warnOfSkipped } from '../incomplete.js';
import { check, exitCodeOf } from './check.js';
import { renderFailure } from './render.js';
import { settingsFrom } from './settings.js';
import type { Settings } from './settings.js';
import type { UnusedVarsOptions } from './types.js';

/** A test to declare. `run` gives its failure message, if it fails. One with no `run` is skipped. */
export interface PlannedCheck {
  title: string;
  run?: () => string | undefined;
}

function titleFor(name: string): string {
  return escapeControls(`${name} has no unused variables`);
}

function plan(name: string, settings: Settings, select: () => Selection): PlannedCheck {
  const run = (): string | undefined => {
    const report = check(select(), settings);
    if (exitCodeOf(report) !== 0) return renderFailure(report);
    warnOfSkipped(report.skipped);
    return undefined;
  };
  return { title: titleFor(name), run };
}

export function planTarget(target: unknown, options: UnusedVarsOptions | undefined): PlannedCheck[] {
  return [plan(targetName(target), settingsFrom(options), () => selectTarget(target))];
}

export function planProject(folder: string, options: UnusedVarsOptions | undefined): PlannedCheck[] {
  const settings = settingsFrom(options);
  const { inputs, problems, skipped } = selectProject(folder);
  const none = { inputs: [], problems: [], skipped: [] };
  return [
    ...inputs.map((input) => plan(input.file, settings, () => ({ ...none, inputs: [input] }))),
    ...(problems.length > 0 ? [plan('the project', settings, () => ({ ...none, problems }))] : []),
    ...skipped.map(({ file }) => ({ title: titleFor(file) })),
  ];
}
