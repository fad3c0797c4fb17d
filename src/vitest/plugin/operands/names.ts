import type { Node } from 'oxc-parser';
import {
  type Binding,
  contains,
  type Reference,
  type Scope,
  type ScopeModel,
  writes,
} from '../../../source/scope/model.js';
import { type Imported, importOf } from '../../../source/scope/import-of.js';
import { calleeOfInitializer } from '../../../source/scope/nodes.js';

const WATCHES_MEMORY = /\bgc\b|WeakRef|FinalizationRegistry|LeakDetector|garbage/i;

export const bindingsOf = ({ bindings }: Scope): Binding[] => [...(bindings?.values() ?? [])].flat();

/** What the names in one file stand for. */
export class Names {
  /** A test of garbage collection could notice whatever we hold on to, such as one more variable in a closure. */
  readonly watchesMemory: boolean;
  /** By where they start. A declared name counts as one too. */
  readonly #references: Map<number, Pick<Reference, 'binding' | 'scope'>>;

  constructor(model: ScopeModel, text: string) {
    this.#references = new Map(model.references.map((reference) => [reference.start, reference]));
    for (const binding of model.bindings) {
      const [{ id }] = binding.declarations;
      if (!this.#references.has(id.start)) this.#references.set(id.start, { binding, scope: binding.scope });
    }
    this.watchesMemory = WATCHES_MEMORY.test(text);
  }

  /** Undefined for a global. */
  bindingOf(identifier: Node): Binding | undefined {
    return this.#references.get(identifier.start)?.binding;
  }

  scopeOf(identifier: Node): Scope | undefined {
    return this.#references.get(identifier.start)?.scope;
  }

  importOf(identifier: Node): Imported | undefined {
    return importOf(this.bindingOf(identifier));
  }

  /** A variable of this file, and not a global or an import. */
  isVariable(identifier: Node): boolean {
    const binding = this.bindingOf(identifier);
    return (
      binding !== undefined &&
      ['variable', 'parameter', 'catch-binding'].includes(binding.kind) &&
      !isAmbient(binding)
    );
  }

  /** Whether a variable that is read at `identifier` has the same value if it is read again at `later`. */
  canReadAgain(identifier: Node, later: Node): boolean {
    const [first, second] = [this.#references.get(identifier.start), this.#references.get(later.start)];
    const binding = first?.binding;
    if (!first || !second || !binding || !this.isVariable(identifier) || isRune(binding)) return false;
    if (first.scope.routine !== second.scope.routine && this.watchesMemory) return false;
    let scope = second.scope;
    while (scope.parent && !scope.bindings?.has(binding.name)) scope = scope.parent;
    if (!scope.bindings?.get(binding.name)?.includes(binding)) return false;
    // A loop's counter is read in the round that fails, whatever the loop's head does to it.
    if (binding.scope.kind === 'for' && binding.declarations[0].id === identifier) return true;
    // A hook may set it before the test. The function that reads it must not.
    const reader = first.scope.routine?.node;
    const isDeclaration = (start: number): boolean =>
      binding.declarations.some(({ id }) => id.start === start);
    return !binding.uses.some(
      (use) => writes(use) && !isDeclaration(use.start) && (!reader || contains(reader, use.start)),
    );
  }
}

/** Svelte compiles a read of what `$derived(…)` or the like has made into a call. */
function isRune({ declarations: [{ node }] }: Binding): boolean {
  return /^\$\w/.test(calleeOfInitializer(node) ?? '');
}

function isAmbient({ declarations: [{ statement }] }: Binding): boolean {
  return statement?.type === 'VariableDeclaration' && statement.declare === true;
}
