// Everything that the reporter knows of Vitest beyond its documented API. If any of it changes,
// the worst outcome is the default reporter's own output; no result is lost.
import type { RunnerTask } from 'vitest';
import type { TestCase, Vitest } from 'vitest/node';
import { explanationOf } from '../explanation-record.js';
import type { ReportedError } from './failures.js';

/** What Vitest's terminal reporters have in common. They print the errors in the first method, which ends in the second. */
export interface TerminalReporter {
  reportSummary(files: RunnerTask[], ...rest: never[]): void;
  reportTestSummary(...given: never[]): void;
}

export function reportersOf(vitest: Vitest): object[] {
  return (vitest as unknown as { reporters?: object[] }).reporters ?? [];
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

export function printsErrorFields(reporter: object): boolean {
  return (reporter as { verbose?: boolean }).verbose === true;
}

export function printsTap(vitest: Vitest): boolean {
  return reportersOf(vitest).some((reporter) => reporter.constructor?.name.startsWith('Tap'));
}

/** Those of Vitest's reporters that write no file. Any other may take a plain `outputFile` for its own. */
const WRITES_NO_FILE =
  /^(?:Default|Verbose|Dot|Tree|Agent|Minimal|Tap|TapFlat|GithubActions|HangingProcess|WebSocket)Reporter$/;

/** Vitest's own `outputFile`, if it names this reporter, or is one path that is certainly meant for it. */
export function configuredOutputFile(
  vitest: Vitest,
  { isOurs, takesPlainPath }: { isOurs: (reporter: object) => boolean; takesPlainPath: boolean },
): string | undefined {
  const { outputFile } = vitest.config;
  if (typeof outputFile !== 'string') return outputFile?.['vitest-explain/reporter'];
  const isFree = reportersOf(vitest).every(
    (reporter) => isOurs(reporter) || WRITES_NO_FILE.test(reporter.constructor?.name),
  );
  return isFree && takesPlainPath ? outputFile : undefined;
}

/** Runs `print` while an error has another message. That is synchronous, so no other reporter sees it. */
function withMessages(
  errors: readonly ReportedError[],
  messageOf: (message: string) => string,
  print: () => void,
): void {
  const originals = errors.map(({ message }) => message);
  try {
    for (const error of errors) error.message &&= messageOf(error.message);
    print();
  } finally {
    errors.forEach((error, index) => (error.message = originals[index]));
  }
}

/** Mends two of Vitest's reporters that expect a message to be one line. */
export function fitLongMessages(vitest: Vitest): void {
  for (const reporter of reportersOf(vitest)) {
    const name = reporter.constructor?.name;
    if (name === 'VerboseReporter') {
      // It prints the message under the test's name, and again at the end.
      const verbose = reporter as { onTestCaseResult: (test: TestCase) => void };
      const { onTestCaseResult } = verbose;
      verbose.onTestCaseResult = (test) =>
        withMessages(
          (test.result().errors ?? []).filter((error) => explanationOf(error)) as ReportedError[],
          (message) => message.split('\n', 1)[0] as string,
          () => onTestCaseResult.call(verbose, test),
        );
    } else if (name?.startsWith('Tap') && 'logErrorDetails' in reporter) {
      // It puts the message into a YAML string, and escapes only the quotes.
      const tap = reporter as { logErrorDetails: (error: ReportedError, ...rest: unknown[]) => void };
      const { logErrorDetails } = tap;
      tap.logErrorDetails = (error, ...rest) =>
        withMessages(
          [error],
          (message) =>
            JSON.stringify(message)
              .slice(1, -1)
              .replace(/\\(.)/g, (pair, next) => (next === '"' ? next : pair)),
          () => logErrorDetails.call(tap, error, ...rest),
        );
    }
  }
}

/** Lets only the first of the workers' logs that start with `opening` through, and prints it whatever the reporters are. */
export function keepFirstLog(vitest: Vitest, opening: string): void {
  const run = (vitest as unknown as { _testRun?: { log: (log: { content: string }) => unknown } })._testRun;
  if (!run) return;
  const { log } = run;
  let printed = false;
  run.log = async (entry) => {
    if (!entry.content.startsWith(opening)) return log.call(run, entry);
    if (!printed) vitest.logger.error(entry.content);
    printed = true;
  };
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

/** What a test has written to stderr. Nothing for a concurrent one, whose logs Vitest may give to another. */
export function standardErrorOf({ state }: Vitest, id: string): string[] {
  const task = state.idMap.get(id);
  if (task?.type !== 'test' || task.concurrent) return [];
  return (task.logs ?? []).flatMap(({ type, content }) => (type === 'stderr' ? [content] : []));
}
