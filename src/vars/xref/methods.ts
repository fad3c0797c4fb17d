import type { Node } from 'oxc-parser';
import type { SourceFile } from '../../source/load.js';
import { specialsScopeOf } from '../../source/scope/lookup.js';
import { contains } from '../../source/scope/model.js';
import type { MemberUse } from '../../source/scope/model.js';
import { declaredValue, locationKey, METHOD } from './definition.js';
import type { Meaning } from './definition.js';
import type { Mention } from './mention.js';

/** What a member call means. `target` is the method that it is known to reach. */
export function methodCall(name: string, target: Meaning | undefined): Meaning {
  return { package: METHOD, kind: 'method', name, fullName: target?.name, definition: target?.definition };
}

function isStaticAt(members: readonly Node[] | undefined, offset: number): boolean {
  const member = members?.find((candidate) => contains(candidate, offset));
  return member?.type === 'StaticBlock' || (member !== undefined && 'static' in member && member.static);
}

/** Overloads share one definition. Any other namesakes leave the target open. */
function soleTarget(candidates: readonly Mention[]): Meaning | undefined {
  const places = new Set(
    candidates.map(({ meaning }) => meaning.definition && locationKey(meaning.definition)),
  );
  return places.size === 1 ? candidates[0]?.meaning : undefined;
}

/** The methods of one file, for the calls whose target the syntax alone shows. */
export class Methods {
  /** Those called on a top-level class or object itself, by full name: `Cart.create`, `api.get`. */
  readonly onHolders = new Map<string, Meaning | undefined>();
  readonly #byName = new Map<string, Mention[]>();
  /** The members of each class, by where the class starts. */
  readonly #classes = new Map<number, Node[]>();

  constructor({ model }: SourceFile, definitions: readonly Mention[]) {
    for (const mention of definitions) {
      const { kind, name } = mention.meaning;
      if (kind === 'method' && !this.#byName.get(name)?.push(mention)) this.#byName.set(name, [mention]);
    }
    if (this.#byName.size === 0) return;

    const offHolder = new Set<number>();
    for (const { start, scope } of model.routines) if (scope.parent?.routine) offHolder.add(start);
    for (const binding of model.bindings) {
      const value = declaredValue(binding);
      if (value?.type === 'ClassDeclaration' || value?.type === 'ClassExpression')
        this.#classes.set(value.start, value.body.body);
      else if (value?.type !== 'TSInterfaceDeclaration') continue;
      for (const member of value.body.body)
        if ('key' in member && !member.static) offHolder.add(member.key.start);
    }
    for (const [name, namesakes] of this.#byName)
      this.onHolders.set(name, soleTarget(namesakes.filter(({ offset }) => !offHolder.has(offset))));
  }

  /** `this` is the class in a static member, and otherwise an instance. */
  onThis({ name, scope, start }: MemberUse): Meaning | undefined {
    const owner = specialsScopeOf(scope).parent;
    const namesakes = owner?.className && this.#byName.get(`${owner.className}.${name}`);
    if (!namesakes) return undefined;
    const members = this.#classes.get(owner.start);
    const isStatic = isStaticAt(members, start);
    return soleTarget(
      namesakes.filter(({ offset }) => contains(owner, offset) && isStaticAt(members, offset) === isStatic),
    );
  }
}
