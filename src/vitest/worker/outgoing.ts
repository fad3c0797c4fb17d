// Errors are explained on their way from the worker to the reporters, and nowhere before.
import { attachExplanation, explanationOf } from '../explanation-record.js';
import { type Trace, traceOf } from './call-origins.js';
import { framesOf, withoutOwnFrames } from './error-stack.js';
import type { Rewrite } from './failure/failure.js';
import { type Tries, tryOf, workerState } from './internals.js';
import { REWRITE } from './recording.js';
import type { Rewriter } from './rewriter.js';

/** An error as Vitest has copied it: plain data. */
type Copy = Record<string, unknown>;
/** Vitest 5 keeps a result for each attempt of a test. */
type Result = (Tries & { errors?: unknown[]; attempts?: Result[] }) | undefined;
type Send = (...args: unknown[]) => unknown;

const CONNECTED = Symbol.for('vitest-explain.connected');

const isCopy = (value: unknown): value is Copy => typeof value === 'object' && value !== null;

/** A new error with the explanation in it. The worker's own must stay stock, for retry conditions and hooks. */
export function applied(copy: Copy, rewrite: Rewrite | undefined): Copy {
  const error = { ...copy };
  if (typeof copy.stack === 'string') error.stack = withoutOwnFrames(copy.stack);
  if (!rewrite) return error;
  const { editorTexts, explanation } = rewrite;
  // Vitest has taken its own names for imports out of the copy's message.
  const ownMessage = explanation?.ownMessage === undefined ? undefined : String(copy.message);
  const message = ownMessage === undefined ? rewrite.message : ownMessage + explanation?.text;
  error.stack = `${String(copy.name)}: ${message}${framesOf(String(error.stack ?? ''), String(copy.message))}`;
  error.message = message;
  if (editorTexts) {
    delete error.diff;
    Object.assign(error, editorTexts, { showDiff: false });
  }
  if (explanation) attachExplanation(error, { ...explanation, ownMessage });
  return error;
}

/** Vitest prints all unknown fields of a cause, and no reporter of ours reads one. */
function withoutRecord(error: Copy): Copy {
  if (explanationOf(error) === error.explanation) delete error.explanation;
  return error;
}

/** Takes our field off every error inside `root`, where a reporter would print it. */
function takeRewrites(root: Copy): Map<Copy, Rewrite | undefined> {
  const rewrites = new Map<Copy, Rewrite | undefined>();
  const found = new Set([root]);
  for (const copy of found) {
    if (copy[REWRITE]) rewrites.set(copy, copy[REWRITE] as Rewrite);
    delete copy[REWRITE];
    for (const value of Object.values(copy)) if (isCopy(value)) found.add(value);
  }
  return rewrites;
}

function errorExplainer(rewrite: Rewriter): (error: unknown, trace?: Trace) => unknown {
  // A result is sent again with every update of its task.
  const sent = new WeakMap<Copy, Copy>();
  const explain = (copy: Copy, rewrites: Map<Copy, Rewrite | undefined>, trace?: Trace): Copy => {
    const known = sent.get(copy);
    if (known) return known;
    // An error that was never noted may still tell its story: a snapshot's texts, or a TypeError's position.
    const error = applied(copy, rewrites.get(copy) ?? rewrite(copy, { message: copy.message, trace }));
    sent.set(copy, error);
    const inner = (value: unknown): unknown =>
      isCopy(value) && 'stack' in value ? withoutRecord(explain(value, rewrites)) : value;
    if ('cause' in copy) error.cause = inner(copy.cause);
    if (Array.isArray(copy.errors)) error.errors = copy.errors.map(inner);
    return error;
  };
  return (error, trace) => {
    try {
      return isCopy(error) ? (sent.get(error) ?? explain(error, takeRewrites(error), trace)) : error;
    } catch {
      return error;
    }
  };
}

/** Of several tries, it is not known which one an error is from. */
function traceOfOnlyTry(id: string, result: Result): Trace | undefined {
  return tryOf(id, result) === tryOf(id) ? traceOf(tryOf(id)) : undefined;
}

/** Puts the explanations into each message of this worker that carries errors. */
export function explainOutgoingErrors(rewrite: Rewriter): void {
  const worker = workerState();
  const { rpc } = worker;
  if (!rpc || CONNECTED in rpc) return;
  const explain = errorExplainer(rewrite);
  const explainResult = (result: Result, trace?: Trace): Result =>
    result && {
      ...result,
      ...(result.errors && { errors: result.errors.map((error) => explain(error, trace)) }),
      ...(result.attempts && { attempts: result.attempts.map((attempt) => explainResult(attempt)) }),
    };

  // In a browser a further argument comes first, so the list of tasks is found by its type.
  const adjusters: Record<PropertyKey, ((args: unknown[]) => unknown[]) | undefined> = {
    onUnhandledError: ([error, ...rest]) => [explain(error), ...rest],
    onTaskUpdate(args) {
      const packs = args.find(Array.isArray) as [string, Result, unknown][];
      return args.with(
        args.indexOf(packs),
        packs.map(([id, result, ...rest]) => [
          id,
          explainResult(result, traceOfOnlyTry(id, result)),
          ...rest,
        ]),
      );
    },
    onCollected(args) {
      // A file that failed to load runs no test code that could see this.
      for (const file of args.find(Array.isArray) as { result?: Result }[])
        file.result &&= explainResult(file.result);
      return args;
    },
  };
  worker.rpc = new Proxy(rpc, {
    has: (target, key) => key === CONNECTED || key in target,
    get(target, key): unknown {
      const adjust = Object.hasOwn(adjusters, key) ? adjusters[key] : undefined;
      return adjust ? (...args: unknown[]) => (target[key] as Send)(...adjust(args)) : target[key];
    },
  });
}
