// Vitest's module runner has mapped a worker's stacks to the sources. A browser's count in the served code.
import { IN_NODE } from '../../../outside-mocks.js';
import type { Frame } from '../../leads.js';
import { framesOf } from '../error-stack.js';
import type { Recorded } from './failure.js';

const FRAME = /^ +at (?:async )?(?:.*? \()?((?:file:|\/|[A-Za-z]:[\\/]).*):(\d+):(\d+)\)?$/;

/** The frames of an error's stack, the innermost first. One that lies in no file is undefined. */
export function framesIn(error: object): (Frame | undefined)[] {
  const { stack, message } = error as Partial<Error>;
  if (!IN_NODE || typeof stack !== 'string') return [];
  return framesOf(stack, String(message))
    .split('\n')
    .slice(1)
    .map((text) => {
      const [, place, line, column] = FRAME.exec(text) ?? [];
      if (!place) return undefined;
      const file = place.startsWith('file:')
        ? process.getBuiltinModule('node:url').fileURLToPath(place)
        : place;
      return { file: file.replaceAll('\\', '/'), line: Number(line), column: Number(column) };
    });
}

export const isProjects = (frame: Frame | undefined): frame is Frame =>
  frame !== undefined && !frame.file.includes('/node_modules/');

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
