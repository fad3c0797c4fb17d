import { resolve } from 'node:path';
import type { RunnerTask } from 'vitest';
import * as vitestNode from 'vitest/node';
import type { TestModule, Vitest } from 'vitest/node';
import { settingsForFailure } from '../../explain/options.js';
import { joinLines, type Line, textOf } from '../../explain/render/lines.js';
import { paint, RESET } from '../../explain/render/paint.js';
import { escapeControls } from '../../text/escape.js';
import { messageOf } from '../../text/message.js';
import { explanationOf } from '../explanation-record.js';
import { CANNOT_LOAD, PROVIDED_OPTIONS } from '../provided.js';
import { digestLines, listLines } from './digest.js';
import { errorFieldsOfRun } from './error-fields.js';
import {
  collectFailures,
  explanationIn,
  failuresByStack,
  type ReportedError,
  type RunFailure,
} from './failures.js';
import { foldedIn } from './folding.js';
import { GIVEN, type Given, givenTo } from './given.js';
import { type Group, groupFailures } from './groups.js';
import {
  configuredOutputFile,
  fitLongMessages,
  keepFirstLog,
  muteInheritedHooks,
  otherTerminalReporter,
  type Presentation,
  presentThrough,
  printsErrorFields,
  printsTap,
  reportersOf,
  type TerminalReporter,
} from './internals.js';
import { createReport, writeReport } from './json-report.js';
import { type Logged, loggedErrorsOfRun } from './logged-errors.js';
import { type ReporterOptions, siftOptions, terminalWantsColor, workerOptions } from './options.js';
import { addSetupFile } from './setup-file.js';
import { sourceLinesOfRun } from './source-lines.js';
import { sourceReader } from './sources.js';
import { appendStepSummary } from './step-summary.js';
import { subjectReader } from './subjects.js';

// Vitest 4.0 exports its reporters from an entry point that Vitest 5 no longer has.
const OLD_ENTRY = 'vitest/reporters';
const { DefaultReporter } =
  'DefaultReporter' in vitestNode ? vitestNode : ((await import(OLD_ENTRY)) as never);

type RunEnd = Parameters<vitestNode.DefaultReporter['onTestRunEnd']>;

const isOurs = (reporter: object): boolean => givenTo(reporter) !== undefined;

interface Run {
  failures: RunFailure[];
  groups: Group[];
}

/** Otherwise a digest would only repeat the list of failures above it. */
const joinsAny = ({ failures, groups }: Run): boolean => groups.length < failures.length;

/** Vitest's default reporter, with explained failures in colour and a digest of them by cause. */
export class ExplainReporter extends DefaultReporter {
  #options: ReporterOptions;
  #optionProblems: string[] = [];
  /** False beside another terminal reporter, which then prints the progress and the errors. */
  #leads = true;
  /** No reporter of the run prints for people, so standard output may belong to a machine. */
  #isAlone = false;
  #showsSource = false;
  #showsErrorFields = true;
  #run: Run | undefined;

  constructor(given: ReporterOptions = {}) {
    const { options, problems } = siftOptions(given);
    super({ summary: options.summary ?? true, isTTY: options.isTTY });
    this.#options = options;
    Object.defineProperty(this, GIVEN, { value: { options, problems, added: false } });
  }

  override onInit(vitest: Vitest): void {
    this.ctx = vitest;
    // Of several, one does the work with the options of all. One that the user named comes first.
    const all = [...new Set([...reportersOf(vitest), this])].flatMap((reporter) => givenTo(reporter) ?? []);
    const given = givenTo(this) as Given;
    if ((all.find(({ added }) => !added) ?? all[0]) !== given) {
      return muteInheritedHooks(this, ExplainReporter.prototype, []);
    }
    this.#options = Object.assign({}, ...all.map(({ options }) => options), given.options) as ReporterOptions;
    this.#optionProblems = [...new Set(all.flatMap(({ problems }) => problems))];
    this.#showsSource = all.some(({ showsSource }) => showsSource);
    addSetupFile(vitest);
    vitest.provide(PROVIDED_OPTIONS as never, workerOptions(this.#options) as never);
    fitLongMessages(vitest);
    keepFirstLog(vitest, CANNOT_LOAD);

    const other = otherTerminalReporter(vitest, isOurs);
    this.#isAlone = !other && (given.added || printsTap(vitest));
    this.#leads = !other && !this.#isAlone;
    this.#showsErrorFields =
      !printsErrorFields(other ?? this) && all.every(({ showsSource }) => showsSource !== false);
    presentThrough(other ?? (this as TerminalReporter), (files) => this.#present(files));
    if (this.#leads) super.onInit(vitest);
    else muteInheritedHooks(this, DefaultReporter.prototype, ['onInit', 'onTestRunStart', 'onTestRunEnd']);
  }

  override onTestRunStart(specifications: Parameters<vitestNode.DefaultReporter['onTestRunStart']>[0]): void {
    this.#run = undefined;
    if (this.#leads) super.onTestRunStart(specifications);
  }

  override onTestRunEnd(...[modules, unhandledErrors, reason]: RunEnd): void {
    if (this.#leads) super.onTestRunEnd(modules, unhandledErrors, reason);
    for (const problem of this.#optionProblems) this.#warn(problem);
    const run = this.#runOf(modules);
    if (!run) return;
    if (this.#isAlone && joinsAny(run)) this.error(this.#text(digestLines(run.groups)));

    const outputFile =
      this.#options.outputFile ??
      configuredOutputFile(this.ctx, { isOurs, takesPlainPath: !givenTo(this)?.added });
    if (outputFile) {
      const file = resolve(this.ctx.config.root, outputFile);
      const report = createReport(run.failures, run.groups, unhandledErrors as readonly ReportedError[]);
      this.#attempt(
        `write ${file}`,
        () => writeReport(file, report),
        ' Set outputFile to a file that can be written.',
      );
    }
    const summary = process.env.GITHUB_STEP_SUMMARY;
    if (summary && run.groups.length > 0) {
      this.#attempt(`append to GITHUB_STEP_SUMMARY (${summary})`, () =>
        appendStepSummary(summary, run.groups),
      );
    }
  }

  protected override getTestName(test: RunnerTask, separator?: string): string {
    return escapeControls(super.getTestName(test, separator));
  }

  protected override getFullName(test: RunnerTask, separator?: string): string {
    let name = super.getFullName(test, separator);
    for (let task: RunnerTask | undefined = test; task; task = task.suite) {
      const safe = escapeControls(task.name);
      name = name.replace(task.name, () => safe);
    }
    return name;
  }

  #runOf(modules: readonly TestModule[]): Run | undefined {
    this.#attempt('group the failures', () => {
      if (this.#run) return;
      const { root } = this.ctx.config;
      const read = sourceReader(root);
      const failures = collectFailures(modules, root, read);
      this.#run = { failures, groups: groupFailures(failures, subjectReader(read)) };
    });
    return this.#run;
  }

  #present(files: RunnerTask[]): Presentation | undefined {
    const modules = files.map((file) => this.ctx.state.getReportedEntity(file) as TestModule);
    const run = this.#runOf(modules);
    if (!run) return undefined;
    const { showAll } = this.#options;
    const current = new Map(run.failures.map((failure) => [failure.error, failure]));
    const sourceLinesOf = sourceLinesOfRun(this.ctx, settingsForFailure(workerOptions(this.#options)));
    const byStack = failuresByStack(run.failures);
    const errorFieldsOf = errorFieldsOfRun(byStack);
    const loggedBy = loggedErrorsOfRun(this.ctx, modules, byStack);
    const folds = showAll ? [] : run.groups.map((group) => ({ group, folded: foldedIn(group) }));
    const listed = new Set(folds.flatMap(({ folded }) => folded.map(({ failure }) => failure.error)));
    return {
      messageOf: (error) => {
        const failure = current.get(error);
        const isEarlierAttempt = !failure && explanationIn(error) !== undefined;
        if (listed.has(error) || (isEarlierAttempt && !showAll)) return undefined;
        // Of a retried test's like errors, Vitest prints the first, and we have kept the last.
        const like = failure ?? byStack.get(error.stack ?? '')?.at(-1);
        const below: Line[] = [];
        if (like && this.#showsErrorFields)
          this.#attempt("print an error's fields", () => below.push(...errorFieldsOf({ ...like, error })));
        let logged: Logged | undefined;
        if (like) this.#attempt("read a test's logs", () => void (logged = loggedBy(like)));
        below.push(...(logged?.lines ?? []));
        if (like && this.#showsSource)
          this.#attempt('look for source lines', () => below.push(...sourceLinesOf(like, logged?.frames)));
        return this.#printed(error, below);
      },
      beforeCounts: () => {
        if (listed.size > 0) this.error(this.#text(listLines(folds)));
        if (joinsAny(run)) this.log(this.#text(digestLines(run.groups)));
      },
    };
  }

  #wantsColor(configured?: boolean): boolean {
    return configured ?? this.#options.color ?? terminalWantsColor(this.isTTY);
  }

  /** The error's message, and under it the lines that only the terminal gets. */
  #printed(error: ReportedError, lines: Line[]): string {
    const { message = '' } = error;
    const explanation = explanationOf(error);
    const below = joinLines([[], ...lines]);
    if (!explanation || !this.#wantsColor(explanation.color)) return message + below.text;
    // The first line keeps the red that Vitest gives it.
    const painted = message.replace(explanation.text, () => paint(explanation).replace('\n', `${RESET}\n`));
    return lines.length > 0 ? painted + RESET + paint(below) : painted;
  }

  #text(lines: Line[]): string {
    return this.#wantsColor() ? paint(joinLines(lines)) : lines.map(textOf).join('\n');
  }

  #warn(message: string): void {
    this.error(`vitest-explain: ${escapeControls(message)}`);
  }

  /** Nothing that this reporter adds may cost the user the results of the run. */
  #attempt(task: string, action: () => void, advice = ''): void {
    try {
      action();
    } catch (error) {
      this.#warn(`Could not ${task}: ${messageOf(error)}.${advice}`);
    }
  }
}
