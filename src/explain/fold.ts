import { valueCauses } from './causes/index.js';
import type { Finding } from './compare/finding.js';
import type { Path, Step } from './compare/path.js';
import type { Cause } from './types.js';

/** Findings of one kind, with the same causes, at paths that differ only in their indexes. */
export interface Repeat {
  /** The first few, in order. */
  samples: Finding[];
  /** The causes of each sample. */
  causes: Cause[][];
  count: number;
  /** The steps of the first sample's path at which the others take another index. */
  varying: Set<Step>;
}

/** A path with its indexes left out. One object stands for each, so comparing two costs nothing. */
interface Pattern {
  children?: Map<unknown, Pattern>;
  repeats?: Map<string, Repeat>;
}

const SAMPLES = 6;
const ANY_INDEX = Symbol('any index');

/** Folds findings as they come, so that memory does not grow with their number. */
export class Folder {
  readonly repeats: Repeat[] = [];
  total = 0;
  readonly #root: Pattern = {};
  readonly #mostRepeats: number;
  /** The last path seen and its patterns, outermost first. Findings come in order, so the next shares most of it. */
  readonly #trail: { step: Step; pattern: Pattern }[] = [];
  readonly #depths = new Map<Step, number>();

  /** Repeats past `mostRepeats` could never be shown, and are only counted. */
  constructor(mostRepeats: number) {
    this.#mostRepeats = mostRepeats;
  }

  add(finding: Finding): void {
    this.total++;
    const pattern = this.#patternOf(finding.at);
    if (!pattern.repeats && this.repeats.length >= this.#mostRepeats) return;

    const causes = finding.causes ?? valueCauses(finding.received, finding.expected);
    let key: string = finding.kind;
    for (const cause of causes) key += cause.id + cause.summary;
    // A misspelled key is told by both of its spellings.
    if (finding.kind === 'renamed') key += String(finding.expected);
    const repeat = pattern.repeats?.get(key);
    if (repeat) return extend(repeat, finding, causes);
    if (this.repeats.length >= this.#mostRepeats) return;

    const fresh: Repeat = { samples: [finding], causes: [causes], count: 1, varying: new Set() };
    (pattern.repeats ??= new Map()).set(key, fresh);
    this.repeats.push(fresh);
  }

  #patternOf(path: Path): Pattern {
    const fresh: Step[] = [];
    let known = path;
    for (; known && !this.#depths.has(known); known = known.parent) fresh.push(known);
    const depth = known ? (this.#depths.get(known) as number) + 1 : 0;
    while (this.#trail.length > depth) this.#depths.delete((this.#trail.pop() as { step: Step }).step);

    let pattern = this.#trail.at(-1)?.pattern ?? this.#root;
    for (let step = fresh.pop(); step; step = fresh.pop()) {
      const key = step.among === undefined ? step.key : ANY_INDEX;
      const children = (pattern.children ??= new Map<unknown, Pattern>());
      pattern = children.get(key) ?? {};
      children.set(key, pattern);
      this.#depths.set(step, this.#trail.push({ step, pattern }) - 1);
    }
    return pattern;
  }
}

function extend(repeat: Repeat, finding: Finding, causes: Cause[]): void {
  repeat.count++;
  if (repeat.samples.length < SAMPLES) {
    repeat.samples.push(finding);
    repeat.causes.push(causes);
  }
  let [first, other] = [repeat.samples[0]?.at, finding.at];
  for (; first && other && first !== other; [first, other] = [first.parent, other.parent]) {
    if (!Object.is(first.key, other.key)) repeat.varying.add(first);
  }
}
