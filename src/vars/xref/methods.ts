import type { SourceFile } from '../../source/load.js';
import type { MemberUse } from '../../source/scope/model.js';
import { locationKey, METHOD } from './definition.js';
import type { Meaning } from './definition.js';
import { Holders } from './holders.js';
import type { Landmarks } from './landmarks.js';
import type { Mention } from './mention.js';

/** What a member call means. `target` is the method that it is known to reach. */
export function methodCall(name: string, target: Meaning | undefined): Meaning {
  return { package: METHOD, kind: 'method', name, fullName: target?.name, definition: target?.definition };
}

/** Overloads share one definition. Any other namesakes leave the target open. */
function soleTarget(candidates: readonly Meaning[]): Meaning | undefined {
  const places = new Set(candidates.map(({ definition }) => definition && locationKey(definition)));
  return places.size === 1 ? candidates[0] : undefined;
}

/** The methods of one file, for the calls whose target the syntax alone shows. */
export class Methods {
  /** Those called on a top-level class or object itself, by full name: `Cart.create`, `api.get`. */
  readonly onHolders = new Map<string, Meaning | undefined>();
  readonly #holders: Holders;
  readonly #definedAt = new Map<number, Meaning>();

  constructor({ model }: SourceFile, definitions: readonly Mention[], landmarks: Landmarks) {
    this.#holders = new Holders(model, landmarks.stores);
    const nested = new Set(
      model.routines.filter(({ scope }) => scope.parent?.routine).map(({ start }) => start),
    );
    const byName = new Map<string, Meaning[]>();
    for (const { offset, meaning, event } of definitions) {
      if (event === 'subdef') this.#definedAt.set(offset, meaning);
      if (meaning.kind !== 'method' || nested.has(offset) || !this.#holders.isOwnMember(offset)) continue;
      if (!byName.get(meaning.name)?.push(meaning)) byName.set(meaning.name, [meaning]);
    }
    for (const [name, namesakes] of byName) this.onHolders.set(name, soleTarget(namesakes));
  }

  /** What `this.add()`, `Cart.create()` or `api.v1.get()` reaches. */
  targetOf({ name, object }: MemberUse): Meaning | undefined {
    const offsets = object ? this.#holders.offsetsOf(object, name) : [];
    return soleTarget(offsets.flatMap((offset) => this.#definedAt.get(offset) ?? []));
  }
}
