import { builtFile } from '../on-demand.js';

const FOLDER = builtFile('').pathname;
/** Stacks give a file as a URL or as a path. The first slash is dropped for the sake of Windows. */
const OWN_PLACES = [FOLDER.slice(1), decodeURI(FOLDER).slice(1)].filter((place) => place !== '');

/** The frames of a stack, without the name and message above them. */
function framesOf({ stack = '', message }: Error): string {
  const start = message ? stack.indexOf(message) : -1;
  const rest = start < 0 ? stack : stack.slice(start + message.length);
  // Firefox and Safari give frames only.
  return /\n +at [^]*/.exec(rest)?.[0] ?? (start < 0 ? `\n${stack}` : '');
}

function isOwnFrame(line: string): boolean {
  return /:\d+\)?$/.test(line) && OWN_PLACES.some((place) => line.includes(place));
}

/** More than this package and `expect.extend` put between a built-in matcher and the test. */
const ADDED_FRAMES = 16;

/**
 * Takes this package's frames out of the stack of an error that it has just caught. They may have
 * pushed the user's line past the stack's limit, so the frames below them are captured again.
 */
export function dropOwnFrames(error: unknown): void {
  if (!(error instanceof Error) || typeof error.stack !== 'string') return;
  const lines = error.stack.split('\n');
  const first = lines.findIndex(isOwnFrame);
  if (first < 0) return;

  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = limit + ADDED_FRAMES;
  const current = (new Error().stack ?? '').split('\n');
  Error.stackTraceLimit = limit;
  const callers = current.slice(current.findIndex(isOwnFrame)).filter((line) => !isOwnFrame(line));
  Reflect.set(error, 'stack', [...lines.slice(0, first), ...callers.slice(0, limit)].join('\n'));
}

/** The stack repeats the message, and is all that the JSON reporter keeps. `origin` holds the user's call, if `error` does not. */
export function replaceMessage(error: Error, message: string, origin: Error | undefined): void {
  const stack = `${error.name}: ${message}${framesOf(origin ?? error)}`;
  error.message = message;
  error.stack = stack;
  if (origin && message.includes('$')) {
    // Vitest is about to build this same stack with String.replace, which would read `$&` and `$$` as patterns.
    Object.defineProperty(error, 'stack', { configurable: true, get: () => stack, set: () => {} });
  }
}

/** Runs `settle` when the error's text is first needed. */
export function beforeFirstRead(error: Error, settle: () => void): void {
  const fields = error as unknown as Record<string, unknown>;
  const held = ['message', 'stack', 'showDiff'].map((key) => ({
    key,
    value: fields[key],
    enumerable: key !== 'stack',
  }));
  const release = (): void => {
    for (const { key, value, enumerable } of held) {
      Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
    }
    settle();
  };
  for (const { key, enumerable } of held) {
    Object.defineProperty(error, key, {
      enumerable,
      configurable: true,
      get(): unknown {
        release();
        return fields[key];
      },
      set(value: unknown): void {
        release();
        fields[key] = value;
      },
    });
  }
}
