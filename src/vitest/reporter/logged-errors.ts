// A server or a framework catches an error and logs it. Vitest prints that while the tests run, far above the failure.
import { stripVTControlCharacters } from 'node:util';
import type { TestModule, Vitest } from 'vitest/node';
import { type Line, styled } from '../../explain/render/lines.js';
import { reveal, truncate } from '../../explain/values/quote.js';
import type { Frame } from '../leads.js';
import { frameIn, isProjects } from '../stack-frames.js';
import type { RunFailure } from './failures.js';
import { standardErrorOf } from './internals.js';

export interface Logged {
  lines: Line[];
  /** The project's frames, if the message is an error with its stack. */
  frames: Frame[];
}

const LONGEST = 200;
const MOST_LINES_READ = 40;

function linesOf(log: string): string[] {
  return stripVTControlCharacters(log.trimStart().slice(0, 10_000)).split(/\r?\n/, MOST_LINES_READ);
}

const startOf = (log: string): string => linesOf(log)[0]?.trim() ?? '';

/** The stack right under a message's first line. One log may hold several messages. */
function framesUnder(log: string): Frame[] {
  const [, ...rest] = linesOf(log);
  const end = rest.findIndex((line) => !/^ +at /.test(line));
  return rest
    .slice(0, end < 0 ? undefined : end)
    .map(frameIn)
    .filter(isProjects);
}

/** Gives the first message of each failed test that no passing test of the run has written as well. */
export function loggedErrorsOfRun(
  vitest: Vitest,
  modules: readonly TestModule[],
  byStack: ReadonlyMap<string, RunFailure[]>,
): (failure: RunFailure) => Logged | undefined {
  // What the user has hidden stays hidden, and their filter must not be asked twice.
  if (vitest.config.silent === true || typeof vitest.config.onConsoleLog === 'function')
    return () => undefined;
  let usual: Set<string> | undefined;
  return ({ owner, error }) => {
    const logs = standardErrorOf(vitest, owner);
    if (logs.length === 0) return undefined;
    usual ??= new Set(
      modules
        .flatMap((module) => [...module.children.allTests('passed')])
        .flatMap(({ id }) => standardErrorOf(vitest, id).map(startOf)),
    );
    const isNews = (start: string): boolean =>
      start !== '' && !usual?.has(start) && !String(error.stack).includes(start);
    const log = logs.find((each) => isNews(startOf(each)));
    if (log === undefined) return undefined;
    const isShared = byStack.get(error.stack ?? '')?.some((other) => other.owner !== owner);
    const lead = `  ${isShared ? 'The first of these tests' : 'The test'} wrote to stderr: `;
    const text = reveal(truncate(startOf(log), LONGEST));
    return { lines: [[], [styled('dim', lead), text]], frames: framesUnder(log) };
  };
}
