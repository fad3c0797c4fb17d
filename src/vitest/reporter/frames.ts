// Which frames of an error's stack say where it happened.
import { isProjects } from '../stack-frames.js';
import type { SourceReader } from './sources.js';

export interface Frame {
  file: string;
  line: number;
  column: number;
  /** Empty for a function with no name. */
  method?: string;
}

const OPENS_TEST = /^\s*(?:\w*[tT]est|it|(?:before|after)(?:Each|All))\s*[.(]/;
/** Such a function raises the errors of many callers, so its own line tells none of them apart. */
const ONLY_THROWS =
  /(?:^|\.)(?:die|fail|invariant|panic|raise|error|(?:assert|throw)\w*|(?:create|make|new )\w*Error)$/;

/** The innermost frame of the project's own code. */
export function siteIn(frames: readonly Frame[]): Frame | undefined {
  return frames.find(isProjects);
}

/** The line of the project's own code that gave rise to a thrown error. */
export function originIn(frames: readonly Frame[]): Frame | undefined {
  return frames.find((frame) => isProjects(frame) && !ONLY_THROWS.test(frame.method ?? '')) ?? siteIn(frames);
}

/** Whether an earlier line belongs to the same test as `line`, judged by how the lines between are indented. */
function areInOneTest(lines: readonly string[], earlier: number, line: number): boolean {
  let least = Infinity;
  for (let index = Math.min(line, lines.length) - 1; index >= 0; index--) {
    const text = lines[index] as string;
    const depth = text.search(/\S/);
    if (depth < 0 || depth >= least) continue;
    if (OPENS_TEST.test(text)) return index < earlier;
    least = depth;
  }
  return false;
}

/** The innermost frame in the body of the test: the assertion in a callback, or the call of a helper. */
export function locationIn(
  frames: readonly Frame[],
  testFile: string,
  read: SourceReader,
): Frame | undefined {
  const [outermost, ...inner] = frames.filter(({ file }) => file === testFile).toReversed();
  if (!outermost) return siteIn(frames);
  let location = outermost;
  let isInHelper = false;
  for (const frame of inner) {
    const isInBody: boolean =
      frame.line < outermost.line
        ? areInOneTest(read(testFile), frame.line, outermost.line)
        : (!frame.method && !isInHelper) || areInOneTest(read(testFile), outermost.line, frame.line);
    if (isInBody) location = frame;
    isInHelper = !isInBody;
  }
  return location;
}
