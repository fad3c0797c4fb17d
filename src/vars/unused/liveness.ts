import { addTo } from '../../add-to.js';
import { contains, writes } from '../../source/scope/model.js';
import type { Binding, Use } from '../../source/scope/model.js';
import { deadHolderOf, isSelfUse } from './regions.js';
import type { UnusedReason } from './types.js';

export interface Verdict {
  reason: UnusedReason;
  /** The unused declarations that hold its uses. */
  users: Binding[];
}

/** Assigning to a setter runs it, so for one a write is a use. */
function isSetter({ declarations }: Binding): boolean {
  return declarations.some(({ node }) => node.type === 'MethodDefinition');
}

function needs(use: Use, binding: Binding): boolean {
  const takesValue = use.access !== 'write' && use.access !== 'update' && !use.circular;
  return (takesValue || isSetter(binding)) && !isSelfUse(use, binding);
}

/** A use with no other declaration between it and the binding settles most bindings at once. */
function isUsedBesideItsDeclaration(binding: Binding): boolean {
  const declaredAt = binding.declarations[0].id.start;
  for (const use of binding.uses)
    if ((!use.region || contains(use.region, declaredAt)) && needs(use, binding)) return true;
  return false;
}

/** Starts with every candidate dead, and spreads life from uses that no dead declaration holds. */
export class Liveness {
  readonly dead = new Set<Binding>();
  /** The uses that each dead declaration is holding back. */
  readonly #held = new Map<Binding, [Use, Binding][]>();

  constructor(candidates: readonly Binding[]) {
    for (const binding of candidates) if (!isUsedBesideItsDeclaration(binding)) this.dead.add(binding);
    for (const binding of this.dead)
      if (binding.uses.some((use) => needs(use, binding) && this.#isFree(use, binding))) this.revive(binding);
  }

  #isFree(use: Use, binding: Binding): boolean {
    const holder = deadHolderOf(use, binding, this.dead);
    if (holder) addTo(this.#held, holder, [use, binding]);
    return !holder;
  }

  /** Makes a binding live, and with it all that its declaration uses. */
  revive(first: Binding): void {
    const pending = [first];
    this.dead.delete(first);
    for (let holder = pending.pop(); holder; holder = pending.pop()) {
      for (const [use, binding] of this.#held.get(holder) ?? []) {
        if (!this.dead.has(binding) || !this.#isFree(use, binding)) continue;
        this.dead.delete(binding);
        pending.push(binding);
      }
    }
  }

  /** Why a dead binding is dead. */
  verdictOn(binding: Binding): Verdict {
    const needed = binding.uses.filter((use) => needs(use, binding));
    const users = new Set(needed.flatMap((use) => deadHolderOf(use, binding, this.dead) ?? []));
    if (users.size > 0) return { reason: 'used-only-by-unused', users: [...users] };
    const isWritten = binding.uses.some((use) => writes(use) && !isSelfUse(use, binding));
    return { reason: isWritten ? 'never-read' : 'never-used', users: [] };
  }
}
