import { addTo } from '../../add-to.js';
import type { SourceFile } from '../../source/load.js';
import type { MemberUse } from '../../source/scope/model.js';
import { isSameDefinition, METHOD } from './definition.js';
import type { Meaning } from './definition.js';
import { Holders } from './holders.js';
import type { Landmarks } from './landmarks.js';
import type { Mention } from './mention.js';

/** What a member call means. `target` is the method that it is known to reach. */
export function methodCall(name: string, target: Meaning | undefined): Meaning {
  return { package: METHOD, kind: 'method', name, fullName: target?.name, definition: target?.definition };
}

/** Namesakes with different definitions leave the target open. */
function soleTarget([first, ...others]: readonly Meaning[]): Meaning | undefined {
  return first && others.every((other) => isSameDefinition(first, other)) ? first : undefined;
}

/** The methods of one file, for the calls whose target the syntax alone shows. */
export class Methods {
  /** Those called on a top-level class or object itself, by full name: `Cart.create`, `api.get`. */
  readonly onHolders = new Map<string, Meaning | undefined>();
  readonly #holders: Holders;

  constructor({ model }: SourceFile, definitions: readonly Mention[], landmarks: Landmarks) {
    const functions = definitions.filter(({ event }) => event === 'subdef');
    const definedAt = new Map(functions.map(({ offset, meaning }) => [offset, meaning]));
    this.#holders = new Holders(model, landmarks.stores, definedAt);
    const nested = new Set(
      model.routines.filter(({ scope }) => scope.parent?.routine).map(({ start }) => start),
    );
    const byName = new Map<string, Meaning[]>();
    for (const { offset, meaning } of functions) {
      if (meaning.kind !== 'method' || nested.has(offset) || !this.#holders.isOwnMember(offset)) continue;
      addTo(byName, meaning.name, meaning);
    }
    for (const [name, namesakes] of byName) this.onHolders.set(name, soleTarget(namesakes));
  }

  /** What `this.add()`, `Cart.create()` or `api.v1.get()` reaches. */
  targetOf({ name, object }: MemberUse): Meaning | undefined {
    return object && soleTarget(this.#holders.functionsAt(object, name));
  }
}
