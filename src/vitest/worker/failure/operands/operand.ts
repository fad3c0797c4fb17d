import { reveal } from '../../../../explain/values/quote.js';
import { shorten } from '../../../../explain/render/entry.js';
import { tagOf } from '../../../../text/tag.js';
import type { Part } from '../../../operand-sites.js';
import type { Evaluation } from '../../notes.js';

/** A draft's proxy may have been revoked by now, and a strict mock may throw for any key. */
function canBeLookedAt(value: unknown): boolean {
  try {
    return typeof tagOf(value) === 'string';
  } catch {
    return false;
  }
}

/** A part of an assertion's argument, with the value that it had. */
export class Operand {
  readonly part: Part;
  /** False for a part that was not reached, that the transform could not note, or that refuses to be looked at. */
  readonly known: boolean;
  readonly value: unknown;
  readonly evaluation: Evaluation;
  readonly #isNoted: boolean;

  constructor(evaluation: Evaluation, index: number) {
    const { site, values } = (this.evaluation = evaluation);
    this.part = site.parts[index] as Part;
    this.#isNoted = index in values;
    this.known = index in values ? canBeLookedAt(values[index]) : 'value' in this.part;
    this.value = index in values && this.known ? values[index] : this.part.value;
  }

  at(indexes: readonly number[] = []): Operand[] {
    return indexes.map((index) => new Operand(this.evaluation, index));
  }

  /** The same part with another value. */
  holding(value: unknown): Operand {
    const { site, values } = this.evaluation;
    const index = site.parts.indexOf(this.part);
    return new Operand(
      { ...this.evaluation, values: Object.assign(values.slice(), { [index]: value }) },
      index,
    );
  }

  /** Every part of the same assertion. */
  get all(): Operand[] {
    return this.at([...this.evaluation.site.parts.keys()]);
  }

  /** Whether its computation came to an end. Literals, functions and globals are not noted, but cannot fail by themselves. */
  get wasReached(): boolean {
    const canFail = ['call', 'await'].includes(this.part.kind);
    return (
      this.#isNoted || (!canFail && [this.object, ...this.inputs].every((part) => part?.wasReached ?? true))
    );
  }

  get object(): Operand | undefined {
    return this.part.object === undefined ? undefined : this.at([this.part.object])[0];
  }

  get inputs(): Operand[] {
    return this.at(this.part.inputs);
  }

  /** The key that a member reads, or a method's name. */
  get key(): unknown {
    return this.part.name ?? (this.part.kind === 'member' ? this.inputs[0]?.value : undefined);
  }

  /** The source text, safe to print and at most this long. */
  text(length = 60): string {
    return shorten(reveal(this.part.text), length);
  }

  /** The name that it goes by: `token` for `session.token`, `getToken()` and `headers.get('token')`. */
  get name(): string {
    const { kind, text, name } = this.part;
    if (kind === 'name') return text;
    if (kind === 'await') return this.inputs[0]?.name ?? '';
    if (kind === 'member') return typeof this.key === 'string' ? this.key : '';
    const [first] = this.inputs;
    const key = /^(?:get|header)/.test(name ?? '') && typeof first?.value === 'string' ? first.value : '';
    return kind === 'call' ? `${name ?? /^[\w$]*/.exec(text)?.[0]} ${key}` : '';
  }
}
