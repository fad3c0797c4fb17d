// Vitest's module runner has mapped a worker's stacks to the sources. A browser's count in the served code.
import { IN_NODE } from '../../../outside-mocks.js';
import type { Frame } from '../../leads.js';
import { frameIn, isProjects } from '../../stack-frames.js';
import { framesOf } from '../error-stack.js';
import type { Recorded } from './failure.js';

/** The frames of an error's stack, the innermost first. One that lies in no file is undefined. */
export function framesIn(error: object): (Frame | undefined)[] {
  const { stack, message } = error as Partial<Error>;
  if (!IN_NODE || typeof stack !== 'string') return [];
  return framesOf(stack, String(message)).split('\n').slice(1).map(frameIn);
}

export function isTestFile(frame: Frame | undefined, { vitest }: Recorded): frame is Frame {
  return frame !== undefined && frame.file === vitest.expect.getState().testPath?.replaceAll('\\', '/');
}

/** The frames of each of a mock's calls, as far as its stack was kept. Calls count from 1. */
export function stacksOfCalls({ attempt }: Recorded): { call: number; frames: Frame[] }[] {
  const { calls = [], count, originOf } = attempt?.mock ?? {};
  return calls.slice(0, count).flatMap((args, index) => {
    const origin = originOf?.(args);
    return origin ? [{ call: index + 1, frames: framesIn(origin.error).filter(isProjects) }] : [];
  });
}
