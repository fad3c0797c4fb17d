import { builtFile } from '../../on-demand.js';
import { VALUES } from '../operand-sites.js';

const FOLDER = builtFile('').pathname;
/** Stacks give a file as a URL or as a path. The first slash is dropped for the sake of Windows. */
const OWN_PLACES = [FOLDER.slice(1), decodeURI(FOLDER).slice(1)].filter((place) => place.endsWith('/dist/'));

/** V8 names a nameless callback after the array that the transform assigns to. */
const INFERRED_NAME = new RegExp(`^( +at (?:async )?)\\S*${VALUES}\\S* \\((.*)\\)$`, 'gm');

/** The frames of a stack, without the name and message above them. */
export function framesOf(stack: string, message: string): string {
  const start = message ? stack.indexOf(message) : -1;
  const rest = start < 0 ? stack : stack.slice(start + message.length);
  // Firefox and Safari give frames only.
  return /\n +at [^]*/.exec(rest)?.[0] ?? (start < 0 ? `\n${stack}` : '');
}

export function withoutOwnFrames(stack: string): string {
  const isOwn = (line: string): boolean =>
    /:\d+\)?$/.test(line) && OWN_PLACES.some((place) => line.includes(place));
  return stack
    .split('\n')
    .filter((line) => !isOwn(line))
    .join('\n')
    .replace(INFERRED_NAME, '$1$2');
}

// Taken before any test can spy on them.
const { Error: RealError } = globalThis;
const { set } = Reflect;

/** An error with this many frames of the present stack. They are turned into text only if they are read. */
export function stackHere(depth: number): Error {
  const { stackTraceLimit } = RealError;
  set(RealError, 'stackTraceLimit', depth);
  const error = new RealError();
  set(RealError, 'stackTraceLimit', stackTraceLimit);
  return error;
}
