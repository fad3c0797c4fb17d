import { CYCLE, sharedReferenceCause } from '../causes/identity.js';
import { thrownCause } from '../causes/throwing.js';
import type { Cause } from '../types.js';
import { useSerializer } from '../values/faces.js';
import { isAsymmetric, isObject } from '../values/kinds.js';
import { ABSENT, Thrown } from '../values/placeholders.js';
import { truncate } from '../values/quote.js';
import { expandChai } from './chai-equality.js';
import type { Finding, Pair, Walk } from './finding.js';
import { areFlatTwins } from './flat-twins.js';
import { expandNode } from './node-equality.js';
import { OpenPairs } from './open-pairs.js';
import { type Path, placeOf } from './path.js';
import { type Host, Rule, type Rules } from './rules.js';
import { expandVitest } from './vitest-equality.js';

/** Marks the end of a pair's children on the stack. */
interface Exit {
  pair: Pair;
  stepsBefore: number;
  foundBefore: number;
}

type Task = Pair | Exit | Finding | (() => void);

interface Settled {
  rules: Rules;
  equal: boolean;
  /** Set once the pair's differences have been reported. */
  reportedAt?: { path: Path; gathered: boolean };
}

/** A pair that took more steps than this is remembered, so that shared subgraphs cannot multiply the work. */
const WORTH_REMEMBERING = 200;
/** Small enough that a batch's tasks are gone before the garbage collector would move them. */
const BATCH = 256;
const MOST_GATHERED = 20;
const BASE_ALLOWANCE = 1_000_000;
/** Only sets and maps nest `equal` inside `equal`. Vitest's own recursion ends well before this. */
const MAX_NESTED_VERDICTS = 500;
/** Getters that make a new object each time have no bottom. */
const MAX_DEPTH = 500_000;

/** Walks two values side by side on a stack of its own, so that no depth overflows the call stack. */
export class Walker implements Walk {
  deciding = false;
  gathering = false;
  overlooked = false;
  /** Whether a custom tester or asymmetric matcher threw. */
  hostThrew = false;
  readonly skipped: { at: Path; reason: string }[] = [];

  readonly #host: Host;
  readonly #stack: Task[] = [];
  readonly #open = new OpenPairs();
  readonly #settled = new Map<unknown, Map<unknown, Settled>>();
  #onFinding: (finding: Finding) => void;
  #found = 0;
  #differs = false;
  #steps = 0;
  #allowance = BASE_ALLOWANCE;
  #nestedVerdicts = 0;
  #abandoned = false;

  constructor(host: Host, onFinding: (finding: Finding) => void) {
    const guarded = <Result>(call: () => Result): Result => {
      try {
        return call();
      } catch (error) {
        this.hostThrew = true;
        throw error;
      }
    };
    useSerializer(host.print);
    const { test, match } = host;
    this.#host = {
      ...host,
      test: test && ((...given) => guarded(() => test(...given))),
      match: (...given) => guarded(() => match(...given)),
    };
    this.#onFinding = onFinding;
  }

  /** Runs `begin`, then all the visits that it leads to. Gives the number of findings. */
  run(begin: () => void): number {
    const before = this.#found;
    this.#drain(begin);
    return this.#found - before;
  }

  /** How many differences a pair has, without reporting them. */
  count(received: unknown, expected: unknown, rules: Rules): number {
    const trial = new Walker(this.#host, () => {});
    return trial.run(() => trial.visit(received, expected, undefined, rules));
  }

  provesEqual(received: unknown, expected: unknown, rules: Rules): boolean {
    const trial = new Walker(this.#host, () => {});
    return trial.equal(received, expected, rules) && trial.skipped.length === 0;
  }

  isFuzzy(rules: Rules): boolean {
    return Boolean(rules & (Rule.Subset | Rule.Loose) || (rules & Rule.Testers && this.#host.test));
  }

  identical(received: unknown, expected: unknown): boolean {
    return Object.is(received, expected) && !this.#host.test;
  }

  visit(received: unknown, expected: unknown, at: Path, rules: Rules): void {
    this.#stack.push({ received, expected, at, rules });
  }

  report(finding: Finding): void {
    if (this.deciding) this.#differs = true;
    else this.#stack.push(finding);
  }

  mismatch({ at, received, expected }: Pair, causes?: Cause[]): void {
    this.report({ kind: 'changed', at, received, expected, causes });
  }

  each(count: number, action: (index: number) => void, start = 0): void {
    const end = Math.min(count, start + BATCH);
    for (let index = start; index < end; index++) action(index);
    if (end < count) this.#stack.push(() => this.each(count, action, end));
  }

  orElse(first: () => void, fallback: () => void): void {
    let before = 0;
    this.#stack.push(() => void (before = this.#found));
    first();
    this.#stack.push(() => {
      if (this.#found === before) fallback();
    });
  }

  equal(received: unknown, expected: unknown, rules: Rules): boolean {
    if (this.identical(received, expected)) return true;
    if (!isObject(received) && !isObject(expected) && !this.#host.test && !(rules & Rule.Loose)) return false;
    if (!this.#host.test && !(rules & Rule.Faces) && areFlatTwins(received, expected)) {
      this.#steps++;
      return true;
    }
    if (this.#nestedVerdicts >= MAX_NESTED_VERDICTS) {
      this.skip(undefined, 'has sets or maps nested too deeply to compare');
      return true;
    }
    return !this.#decide({ received, expected, at: undefined, rules });
  }

  differs(compare: () => void): boolean {
    return this.#decide(compare);
  }

  gather(compare: () => void, done: (findings: Finding[], count: number) => void): void {
    const report = this.#onFinding;
    const findings: Finding[] = [];
    let count = 0;
    this.#stack.push(() => {
      this.gathering = true;
      this.#onFinding = (finding) => void (count++ < MOST_GATHERED && findings.push(finding));
    });
    compare();
    this.#stack.push(() => {
      this.gathering = false;
      this.#onFinding = report;
      done(findings, count);
    });
  }

  skip(at: Path, reason: string): void {
    const known = this.skipped.some((entry) => entry.reason === reason);
    if (!known) this.skipped.push({ at: this.deciding ? undefined : at, reason });
  }

  overlook(): void {
    this.overlooked = true;
  }

  afford(steps: number): boolean {
    // The allowance grows with the steps taken, so the whole walk stays in proportion to its input.
    if (steps <= 64) return true;
    if (steps > this.#allowance + this.#steps) return false;
    this.#allowance -= steps;
    return true;
  }

  /** Whether a task finds a difference. */
  #decide(task: Task): boolean {
    const [deciding, differs] = [this.deciding, this.#differs];
    this.deciding = true;
    this.#differs = false;
    this.#nestedVerdicts++;
    try {
      this.#drain(task);
      return this.#differs;
    } finally {
      this.#nestedVerdicts--;
      this.deciding = deciding;
      this.#differs = differs;
    }
  }

  #drain(first: Task): void {
    const stack = this.#stack;
    const base = stack.length;
    stack.push(first);
    while (stack.length > base) {
      const task = stack.pop() as Task;
      if ('stepsBefore' in task) this.#leave(task);
      else if (this.#differs) continue;
      else if ('kind' in task) this.#emit(task);
      else if (!this.#abandoned) this.#perform(task);
    }
  }

  #emit(finding: Finding): void {
    this.#found++;
    this.#onFinding(finding);
  }

  #perform(task: Pair | (() => void)): void {
    const stack = this.#stack;
    this.#steps++;
    const isPair = typeof task !== 'function';
    if (isPair && isObject(task.received) && isObject(task.expected) && !this.#enter(task)) return;

    const start = stack.length;
    try {
      if (!isPair) task();
      else if (Thrown.is(task.received) || Thrown.is(task.expected)) this.#reportUnreadable(task);
      else if (task.rules & Rule.Chai) expandChai(this, task);
      else if (task.rules & Rule.Node) expandNode(this, task);
      else expandVitest(this, task, this.#host);
    } catch (error) {
      if (!isPair) throw error;
      // A proxy's trap, an iterator or a user's matcher threw, so what was queued for this pair is not to be trusted.
      stack.length = start;
      this.#reportUnreadable(task, new Thrown(error));
    }
    // The children were pushed first to last, and must come off in that order.
    for (let low = start, high = stack.length - 1; low < high; low++, high--) {
      const swapped = stack[low] as Task;
      stack[low] = stack[high] as Task;
      stack[high] = swapped;
    }
    this.#steps += stack.length - start;
  }

  #reportUnreadable({ at, received, expected }: Pair, failure?: Thrown): void {
    const causes = this.deciding ? [] : [thrownCause(received, expected, failure)];
    this.report({ kind: 'unreadable', at, received, expected, causes });
  }

  /** False when the pair needs no visit: it closes a cycle, or its outcome is known. */
  #enter(pair: Pair): boolean {
    const { received, expected, rules } = pair;
    const open = this.#open.find(received, expected);
    if (open !== 'neither') {
      if (open === 'pair' || received === expected) return false;
      // Only Vitest's plain rules ask that cycles have the same shape. A matcher may be met at any depth.
      const shapeMatters =
        !(rules & (Rule.Subset | Rule.Chai | Rule.Node | Rule.Swapped)) && !isAsymmetric(expected);
      if (shapeMatters) this.mismatch(pair, [CYCLE]);
      if (shapeMatters || open === 'both') return false;
    }
    if (this.#open.depth > MAX_DEPTH) {
      this.#abandoned = true;
      this.skip(undefined, 'is nested more than 500,000 deep, and the comparison stopped there');
      return false;
    }
    if (this.#settled.size > 0 && this.#recall(pair)) return false;

    this.#open.push(received, expected);
    this.#stack.push({ pair, stepsBefore: this.#steps, foundBefore: this.#found });
    return true;
  }

  #recall(pair: Pair): boolean {
    const known = this.#settled.get(pair.received)?.get(pair.expected);
    if (known?.rules !== pair.rules) return false;
    if (known.equal) return true;
    if (this.deciding) return (this.#differs = true);
    if (!known.reportedAt || (known.reportedAt.gathered && !this.gathering)) return false;
    const causes = [sharedReferenceCause(truncate(placeOf(known.reportedAt.path), 80))];
    this.report({ kind: 'changed', at: pair.at, received: ABSENT, expected: ABSENT, causes });
    return true;
  }

  #leave({ pair, stepsBefore, foundBefore }: Exit): void {
    this.#open.pop();
    if (this.#steps - stepsBefore <= WORTH_REMEMBERING || this.#abandoned) return;

    const equal = this.deciding ? !this.#differs : this.#found === foundBefore;
    const partners = this.#settled.get(pair.received) ?? new Map<unknown, Settled>();
    partners.set(pair.expected, {
      rules: pair.rules,
      equal,
      reportedAt: this.deciding ? undefined : { path: pair.at, gathered: this.gathering },
    });
    this.#settled.set(pair.received, partners);
  }
}
