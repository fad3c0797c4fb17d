// Vitest has no hook for the moment at which it takes an error as a result. But it then reads
// `diffOptions` before it builds its diff, and copies every property, inherited and hidden ones too.
// So the errors' prototypes get hidden accessors, and the errors themselves stay as they were thrown.
import type * as Vitest from 'vitest';
import type { Rewrite } from './failure/failure.js';
import { assertionMethods, callerOfProcessError, diffsBeforeOurCue, type Method } from './internals.js';
import { isLarge } from './is-large.js';
import { noteOf, notes } from './notes.js';
import type { Rewriter } from './rewriter.js';

/** The field of Vitest's copy that holds the `Rewrite`, until the copy is sent to the reporters. */
export const REWRITE = '__vitest_explain__';

export interface Recording {
  /** Makes sure that we hear of it if Vitest records this error. */
  watch: (error: object) => void;
  /** Call before a soft assertion runs. */
  watchCustomMatchers: () => void;
  /** Set while a soft assertion runs. That records its error itself, and throws nothing. */
  noteSoftFailure?: (error: object) => void;
}

interface Compared {
  actual?: unknown;
  expected?: unknown;
}

/** Adds an accessor that reads as `read` says, and that any error can overwrite as if it were not there. */
function overhear(owner: object, key: string, read: (error: object) => unknown): void {
  Reflect.defineProperty(owner, key, {
    configurable: true,
    get(this: object): unknown {
      return read(this);
    },
    set(this: object, value: unknown): void {
      Reflect.defineProperty(this, key, { value, configurable: true, enumerable: true, writable: true });
    },
  });
}

export function watchRecording(vitest: typeof Vitest, rewrite: Rewriter): Recording {
  const rewrites = new WeakMap<object, Rewrite | undefined>();
  const watched = new WeakSet<object>();
  const toSatisfy = assertionMethods(vitest.chai).toSatisfy as Method;
  let knowsCustomClass = false;
  const recording: Recording = {
    watchCustomMatchers,
    watch(error): void {
      watchClass(Object.getPrototypeOf(error) as object | null);
      if (diffsBeforeOurCue(vitest)) watchShowDiff(error);
    },
  };

  function rewriteOf(error: object): Rewrite | undefined {
    if (rewrites.has(error)) return rewrites.get(error);
    if (!notes.has(error)) recording.noteSoftFailure?.(error);
    const note = notes.get(error);
    if (!note) return undefined;
    rewrites.set(error, undefined);
    rewrites.set(error, rewrite(error, note));
    return rewrites.get(error);
  }

  /**
   * Vitest is about to diff and copy the values in `holder`, though ours will replace that. It is spared large
   * ones, and those on which its diff may throw, which would lose the test's result.
   */
  function spareLargeValues(error: object, holder: Compared): Rewrite | undefined {
    const made = rewriteOf(error);
    if (
      made?.editorTexts &&
      isLarge([holder.actual, holder.expected], { orFragile: true }) &&
      callerOfProcessError() !== 'test'
    ) {
      Reflect.set(holder, 'actual', made.editorTexts.actual);
      Reflect.set(holder, 'expected', made.editorTexts.expected);
    }
    return made;
  }

  function watchClass(prototype: object | null): void {
    // The last link of a chain is Object.prototype, which every object would feel.
    if (!prototype || watched.has(prototype) || !Object.getPrototypeOf(prototype)) return;
    watched.add(prototype);
    overhear(prototype, REWRITE, rewriteOf);
  }

  /** The earlier cue, which takes an accessor on the error itself, and so is only for large values. */
  function watchShowDiff(error: Compared & { showDiff?: unknown }): void {
    if (!(error instanceof vitest.chai.AssertionError) || error.showDiff !== true) return;
    if (!isLarge([error.actual, error.expected], { intoProxies: false })) return;
    overhear(error, 'showDiff', () => {
      if (callerOfProcessError() === 'vitest') spareLargeValues(error, error);
      return true;
    });
  }

  function watchChai(): void {
    const prototype = vitest.chai.AssertionError.prototype as unknown as { toJSON: Method };
    const { toJSON } = prototype;
    watched.add(prototype);
    overhear(prototype, 'diffOptions', (error) => void spareLargeValues(error, error));
    // Vitest copies what `toJSON` gives, in the order of its keys.
    prototype.toJSON = function (...args) {
      const json = Object.defineProperty({}, REWRITE, { get: () => spareLargeValues(this, json) });
      return Object.assign(json, toJSON.apply(this, args));
    };
  }

  function watchNodeAssert(): void {
    const assert = (globalThis as { process?: NodeJS.Process }).process?.getBuiltinModule?.('node:assert');
    const prototype = assert?.AssertionError.prototype;
    if (!prototype) return;
    const noted = (error: Compared): Compared => {
      noteOf(error).compared ??= { actual: error.actual, expected: error.expected };
      return error;
    };
    // Vitest reads `showDiff` first of all, while the values are still themselves.
    overhear(prototype, 'showDiff', (error) => void noted(error));
    overhear(prototype, 'diffOptions', (error) => void spareLargeValues(noted(error), error));
    overhear(prototype, REWRITE, (error) => rewriteOf(noted(error)));
    watched.add(prototype);
  }

  /** The class of a custom matcher's errors is not exported, and a soft one is never thrown to us. */
  function watchCustomMatchers(): void {
    if (knowsCustomClass) return;
    knowsCustomClass = true;
    try {
      toSatisfy.call(vitest.chai.expect(0), () => false);
    } catch (error) {
      recording.watch(error as object);
    }
  }

  watchChai();
  watchNodeAssert();
  return recording;
}
