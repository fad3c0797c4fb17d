import type * as Vitest from 'vitest';
import { notes } from './notes.js';
import { applied } from './outgoing.js';
import type { Rewriter } from './rewriter.js';

type Unhandled = Event & { error?: unknown; reason?: unknown };

/**
 * In a browser Vitest sends an unhandled error past the worker's connection. Its listener is the window's
 * first, and reads the error's name, message and stack. So an error has our text from the reading of its
 * name until the next listener, which is ours.
 */
export function explainUnhandledInBrowser({ chai }: typeof Vitest, rewrite: Rewriter): void {
  const handled = new WeakSet<Event>();
  let restore: (() => void) | undefined;

  function explainFor(event: Unhandled | undefined, error: Error): void {
    const note = notes.get(error);
    if (!note || !event || (event.error ?? event.reason) !== error || handled.has(event)) return;
    handled.add(event);
    const stock = { message: error.message, stack: error.stack };
    const { message, stack } = applied({ ...stock, name: error.name }, rewrite(error, note));
    Object.assign(error, { message, stack });
    restore = () => Object.assign(error, stock);
  }

  const { prototype } = chai.AssertionError;
  const { name } = prototype;
  Reflect.defineProperty(prototype, 'name', {
    get(this: Error): string {
      explainFor((globalThis as { event?: Unhandled }).event, this);
      return name;
    },
  });
  for (const type of ['error', 'unhandledrejection']) {
    // Vitest stands back once it has counted a listener on the window, so this one goes past its count.
    EventTarget.prototype.addEventListener.call(globalThis, type, (event) => {
      handled.add(event);
      restore?.();
      restore = undefined;
    });
  }
}
