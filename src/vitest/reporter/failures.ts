import { relative } from 'node:path';
import type { TestCase, TestModule, TestSuite } from 'vitest/node';
import { addTo } from '../../add-to.js';
import { type Carrier, explanationOf, type ExplanationRecord } from '../explanation-record.js';
import { type Frame, locationIn, originIn, siteIn } from './frames.js';
import type { SourceReader } from './sources.js';

/** An error as it arrives from a worker. */
export interface ReportedError extends Carrier {
  name?: string;
  message?: string;
  stack?: string;
  diff?: string;
  stacks?: Frame[];
}

export interface Location {
  /** Relative to Vitest's root, with forward slashes. */
  file: string;
  line: number;
  column: number;
}

/** One error of a test, or of a suite or file that failed outside its tests. */
export interface RunFailure {
  /** The same for all the errors of one test. */
  owner: string;
  project: string;
  file: string;
  /** The test's full name, or the suite's. Empty for the file itself. */
  test: string;
  isTest: boolean;
  /** The line of the test's body that led to the error. */
  location: Location | undefined;
  /** Where the error was raised, which may be in a helper. */
  site: Location | undefined;
  /** The line that threw it. Undefined for a failed assertion. */
  origin: Location | undefined;
  error: ReportedError;
  /** What the worker noted, also of an error that kept its own message. */
  record: ExplanationRecord | undefined;
  /** The record, if the error is explained. */
  explanation: ExplanationRecord | undefined;
}

export const areOneLine = (a?: Location, b?: Location): boolean => a?.file === b?.file && a?.line === b?.line;

/** The record of an error whose own message gave way to an explanation. */
export function explanationIn(error: ReportedError): ExplanationRecord | undefined {
  const record = explanationOf(error);
  return record?.ownMessage === undefined ? record : undefined;
}

/** Whether a matcher or `assert` gave this verdict. The errors of custom matchers are plain ones, with both values. */
export function isVerdict(error: ReportedError): boolean {
  return error.name === 'AssertionError' || ('actual' in error && 'expected' in error);
}

/** Vitest keeps the errors of every attempt in one list. What a later attempt says again is left out, and nothing else. */
function distinctErrors(test: TestCase): readonly ReportedError[] {
  const errors = (test.result().errors ?? []) as readonly ReportedError[];
  const { retryCount = 0, repeatCount = 0 } = test.diagnostic() ?? {};
  if (retryCount + repeatCount === 0) return errors;
  // Every retried attempt failed, so this many errors are one from each, whatever their values.
  const oneEach = repeatCount === 0 && errors.length === retryCount + 1;
  const keyOf = ({ stacks, message }: ReportedError): string =>
    JSON.stringify([stacks?.[0], oneEach && stacks?.[0] ? '' : message]);
  return [...new Map(errors.map((error) => [keyOf(error), error])).values()];
}

/** The failures of a run, in an order that does not depend on which file or shard finished first. */
export function collectFailures(
  modules: readonly TestModule[],
  root: string,
  read: SourceReader,
): RunFailure[] {
  const paths = new Map<string, string>();
  const fromRoot = (file: string): string => {
    if (!paths.has(file)) paths.set(file, relative(root, file).replaceAll('\\', '/'));
    return paths.get(file) as string;
  };
  const locate = (frame: Location | undefined): Location | undefined =>
    frame && { file: fromRoot(frame.file), line: frame.line, column: frame.column };

  const failuresOf = (
    module: TestModule,
    entity: TestModule | TestSuite | TestCase,
    errors: readonly ReportedError[],
  ): RunFailure[] =>
    errors.map((error) => {
      const frames = error.stacks ?? [];
      const explanation = explanationIn(error);
      return {
        owner: entity.id,
        project: module.project.name,
        file: fromRoot(module.moduleId),
        test: entity.type === 'module' ? '' : entity.fullName,
        isTest: entity.type === 'test',
        location: locate(locationIn(frames, module.moduleId, read)),
        site: locate(siteIn(frames)),
        origin: explanation || isVerdict(error) ? undefined : locate(originIn(frames)),
        error,
        record: explanationOf(error),
        explanation,
      };
    });

  const orderOf = (module: TestModule): string => `${fromRoot(module.moduleId)}\0${module.project.name}`;
  return modules
    .toSorted((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1))
    .flatMap((module) => [
      ...[module, ...module.children.allSuites()].flatMap((suite) =>
        failuresOf(module, suite, suite.errors() as ReportedError[]),
      ),
      ...[...module.children.allTests('failed')].flatMap((test) =>
        failuresOf(module, test, distinctErrors(test)),
      ),
    ]);
}

/** Vitest prints errors with the same stack as one, under the names of all their tests. */
export function failuresByStack(failures: readonly RunFailure[]): Map<string, RunFailure[]> {
  const byStack = new Map<string, RunFailure[]>();
  for (const failure of failures) if (failure.error.stack) addTo(byStack, failure.error.stack, failure);
  return byStack;
}
