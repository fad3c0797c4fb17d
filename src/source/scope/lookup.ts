import { contains, VALUE } from './model.js';
import type { Binding, Scope } from './model.js';

const NONE: readonly Binding[] = [];

/** A name, the spaces that it is wanted in, and the offset where it is written. */
interface Wanted {
  name: string;
  spaces: number;
  start: number;
}

/** A head cannot see what its body declares, and an `extends` clause cannot see its own `infer`s. */
function isHiddenFromHead({ declarations }: Binding, scope: Scope, offset: number): boolean {
  const first = declarations[0];
  return scope.kind === 'conditional-type'
    ? !contains(first.node, offset)
    : first.id.start >= scope.bodyStart;
}

function isWanted(binding: Binding, scope: Scope, { spaces, start }: Wanted): boolean {
  return (
    (binding.spaces & spaces) !== 0 && (start >= scope.bodyStart || !isHiddenFromHead(binding, scope, start))
  );
}

function ownBindings(scope: Scope, wanted: Wanted): readonly Binding[] {
  const namesakes = scope.bindings?.get(wanted.name);
  if (!namesakes) return NONE;
  // Nearly every name has one binding, and this path allocates nothing.
  if (namesakes.length === 1) return isWanted(namesakes[0] as Binding, scope, wanted) ? namesakes : NONE;
  return namesakes.filter((binding) => isWanted(binding, scope, wanted));
}

function bindingsIn(scope: Scope, wanted: Wanted): readonly Binding[] {
  const own = ownBindings(scope, wanted);
  const lifted = wanted.spaces & VALUE && wanted.start >= scope.bodyStart && scope.lifted?.get(wanted.name);
  if (lifted) return [...own, ...lifted];
  if (own.length > 0 || !scope.merged) return own;
  for (const block of scope.merged) {
    const exported = ownBindings(block, wanted).filter((binding) => binding.exported);
    if (exported.length > 0) return exported;
  }
  return NONE;
}

/** Whether this scope has a `this` and the like of its own. */
export function bindsSpecials(scope: Scope): boolean {
  if (scope.kind === 'function') return scope.routine?.node.type !== 'ArrowFunctionExpression';
  return scope.kind === 'file' || scope.kind === 'field' || scope.kind === 'static-block';
}

/** The scope whose `this` and `arguments` are seen in `from`. */
export function specialsScopeOf(from: Scope): Scope {
  let scope = from;
  while (scope.parent && !bindsSpecials(scope)) scope = scope.parent;
  return scope;
}

/** The scope of the nearest class that holds `from`, or of the nearest with this name. */
export function classAround(from: Scope, name?: string): Scope | undefined {
  let scope: Scope | undefined = from;
  while (scope && (scope.kind !== 'class' || (name !== undefined && scope.className !== name)))
    scope = scope.parent;
  return scope;
}

/**
 * What a name means in `from`. There are several answers where an export names both a type and a value,
 * or where sloppy mode lifts functions of one name out of several blocks.
 */
export function lookUp(wanted: Wanted, from: Scope): readonly Binding[] {
  const stopsAtFunction = wanted.name === 'arguments';
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const found = bindingsIn(scope, wanted);
    if (found.length > 0) return found;
    if (stopsAtFunction && bindsSpecials(scope)) break;
  }
  return NONE;
}

/** Every variable and private member that code at this offset could name. */
export function visibleValues(from: Scope, start: number): Binding[] {
  const visible = new Map<string, readonly Binding[]>();
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    for (const name of [...(scope.bindings?.keys() ?? []), ...(scope.lifted?.keys() ?? [])]) {
      if (!visible.get(name)?.length) visible.set(name, bindingsIn(scope, { name, spaces: VALUE, start }));
    }
    for (const [name, member] of scope.privateMembers ?? []) {
      if (!visible.has(`.${name}`)) visible.set(`.${name}`, [member]);
    }
  }
  return [...visible.values()].flat();
}
