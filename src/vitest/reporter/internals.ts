// Everything that the reporter knows of Vitest beyond its documented API. If any of it changes,
// the worst outcome is the default reporter's own output; no result is lost.
import type { RunnerTask } from 'vitest';
import type { Vitest } from 'vitest/node';
import type { ReportedError } from './failures.js';

/** What Vitest's terminal reporters have in common. They print the errors in the first method, which ends in the second. */
export interface TerminalReporter {
  reportSummary(files: RunnerTask[], ...rest: never[]): void;
  reportTestSummary(...given: never[]): void;
}

function reportersOf(vitest: Vitest): object[] {
  return (vitest as unknown as { reporters?: object[] }).reporters ?? [];
}

function hasReporter(vitest: Vitest, className: RegExp): boolean {
  return reportersOf(vitest).some((reporter) => className.test(reporter.constructor?.name));
}

/** The first of the run's reporters that prints failures to the terminal, other than those that `isOurs` accepts. */
export function otherTerminalReporter(
  vitest: Vitest,
  isOurs: (reporter: object) => boolean,
): TerminalReporter | undefined {
  return reportersOf(vitest).find(
    (reporter): reporter is TerminalReporter =>
      !isOurs(reporter) && 'reportSummary' in reporter && 'reportTestSummary' in reporter,
  );
}

export function printsTap(vitest: Vitest): boolean {
  return hasReporter(vitest, /^Tap/);
}

/** Vitest's own `outputFile`, if it names this reporter, or is one path that no other reporter will write to. */
export function configuredOutputFile(vitest: Vitest): string | undefined {
  const { outputFile } = vitest.config;
  if (typeof outputFile !== 'string') return outputFile?.['vitest-explain/reporter'];
  return hasReporter(vitest, /^(?:Json|JUnit|Blob|HTML)Reporter/) ? undefined : outputFile;
}

/** Turns off the hooks that `reporter` inherits from `base`. */
export function muteInheritedHooks(reporter: object, base: object, except: readonly string[]): void {
  for (let owner: object | null = base; owner; owner = Object.getPrototypeOf(owner) as object | null) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (/^on[A-Z]/.test(name) && !except.includes(name)) Reflect.set(reporter, name, () => {});
    }
  }
}

export interface Presentation {
  /** The message to print for an error, or undefined to leave the error out. */
  messageOf: (error: ReportedError) => string | undefined;
  /** Runs between the errors and the closing counts. */
  beforeCounts: () => void;
}

/**
 * Has a terminal reporter print errors as `present` says. The tasks are changed only while it prints,
 * which is synchronous, so no other reporter sees that.
 */
export function presentThrough(
  reporter: TerminalReporter,
  present: (files: RunnerTask[]) => Presentation | undefined,
): void {
  const { reportSummary, reportTestSummary } = reporter;
  let undo: (() => void)[] = [];
  let presentation: Presentation | undefined;
  const restore = (): void => {
    for (const step of undo.toReversed()) step();
    undo = [];
  };
  const adjust = (task: RunnerTask, messageOf: Presentation['messageOf']): void => {
    if ('tasks' in task) for (const child of task.tasks) adjust(child, messageOf);
    const { result } = task;
    const errors = result?.errors;
    if (!result || !errors) return;
    undo.push(() => (result.errors = errors));
    result.errors = errors.filter((error) => {
      const [original, message] = [error.message, messageOf(error as ReportedError)];
      if (message === undefined) return false;
      if (message !== original) {
        undo.push(() => (error.message = original));
        error.message = message;
      }
      return true;
    });
  };

  reporter.reportSummary = (files, ...rest) => {
    try {
      presentation = present(files);
      if (presentation) for (const file of files) adjust(file, presentation.messageOf);
      reportSummary.call(reporter, files, ...rest);
    } finally {
      restore();
    }
  };
  reporter.reportTestSummary = (...given) => {
    restore();
    presentation?.beforeCounts();
    reportTestSummary.apply(reporter, given);
  };
}
