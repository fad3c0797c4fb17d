import { valueCauses } from './causes/index.js';
import type { Finding } from './compare/finding.js';
import { fieldNameAt, type Path, type Step } from './compare/path.js';
import type { Cause } from './types.js';

/** Findings of one kind, with the same causes, at paths that differ only in their indexes. */
export interface Repeat {
  /** The first few, in order. */
  samples: Finding[];
  /** The causes of each sample. */
  causes: Cause[][];
  count: number;
  /** Whether the first sample's messages are true of every repeat. */
  uniform: boolean;
  /** The steps of the first sample's path at which the others take another index. */
  varying: Set<Step>;
  /** How many differences share the page with this one. */
  page: { readonly total: number };
}

/** A path with its indexes left out. One object stands for each, so comparing two costs nothing. */
interface Pattern {
  children?: Map<unknown, Pattern>;
  repeats?: Repeat[];
}

export const MOST_SAMPLES = 12;
const ANY_INDEX = Symbol('any index');

/** Folds findings as they come, so that memory does not grow with their number. */
export class Folder {
  readonly repeats: Repeat[] = [];
  total = 0;
  readonly #root: Pattern = {};
  readonly #mostRepeats: number;

  /** Repeats past `mostRepeats` could never be shown, and are only counted. */
  constructor(mostRepeats: number) {
    this.#mostRepeats = mostRepeats;
  }

  add(finding: Finding): void {
    this.total++;
    const pattern = this.#patternOf(finding.at);
    if (!pattern.repeats && this.repeats.length >= this.#mostRepeats) return;

    const causes = finding.causes ?? valueCauses(finding.received, finding.expected, fieldNameAt(finding.at));
    const repeat = pattern.repeats?.find((known) => haveSameCauses(known, finding, causes));
    if (repeat) return extend(repeat, finding, causes);
    if (this.repeats.length >= this.#mostRepeats) return;

    const fresh: Repeat = {
      samples: [finding],
      causes: [causes],
      count: 1,
      uniform: true,
      varying: new Set(),
      page: this,
    };
    (pattern.repeats ??= []).push(fresh);
    this.repeats.push(fresh);
  }

  #patternOf(path: Path): Pattern {
    const fresh: Step[] = [];
    let known = path;
    for (; known && !known.pattern; known = known.parent) fresh.push(known);

    let pattern: Pattern = known?.pattern ?? this.#root;
    for (let step = fresh.pop(); step; step = fresh.pop()) {
      const key = step.among === undefined ? step.key : ANY_INDEX;
      const children = (pattern.children ??= new Map<unknown, Pattern>());
      let child = children.get(key);
      if (!child) children.set(key, (child = {}));
      pattern = step.pattern = child;
    }
    return pattern;
  }
}

function haveSameCauses(
  { samples: [sample], causes: [known = []] }: Repeat,
  finding: Finding,
  causes: Cause[],
): boolean {
  // A misspelled key is told by both of its spellings.
  if (sample?.kind !== finding.kind || (finding.kind === 'renamed' && sample.expected !== finding.expected))
    return false;
  return (
    known.length === causes.length &&
    known.every(({ id, summary }, index) => id === causes[index]?.id && summary === causes[index].summary)
  );
}

function extend(repeat: Repeat, finding: Finding, causes: Cause[]): void {
  repeat.count++;
  repeat.uniform &&= causes.every(({ message }, index) => message === repeat.causes[0]?.[index]?.message);
  if (repeat.samples.length < MOST_SAMPLES) {
    repeat.samples.push(finding);
    repeat.causes.push(causes);
  }
  let first = repeat.samples[0]?.at;
  for (let other = finding.at; first && other && first !== other; other = other.parent) {
    if (!Object.is(first.key, other.key)) repeat.varying.add(first);
    first = first.parent;
  }
}
