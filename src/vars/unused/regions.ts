import { isInert } from '../../source/scope/inert.js';
import { lookUp } from '../../source/scope/lookup.js';
import { contains, VALUE, writes } from '../../source/scope/model.js';
import type { Binding, Region, Use } from '../../source/scope/model.js';
import { unwrap } from '../../source/scope/nodes.js';
import type { NodeOf } from '../../source/scope/nodes.js';

/** A module namespace and an enum have no getters of the user's. */
function isPlainRead(member: NodeOf<'MemberExpression'>, { scope }: Region): boolean {
  const object = unwrap(member.object);
  if (member.computed || object.type !== 'Identifier') return false;
  const [binding] = lookUp({ name: object.name, spaces: VALUE, start: object.start }, scope);
  return binding?.kind === 'enum' || binding?.declarations[0].node.type === 'ImportNamespaceSpecifier';
}

const removable = new WeakMap<Region, boolean>();

/** Whether deleting this declaration would change nothing else: nothing in it runs, nothing assigns to it. */
function isRemovable(region: Region): boolean {
  let verdict = removable.get(region);
  verdict ??=
    isInert(region.node, (member) => isPlainRead(member, region)) &&
    region.binding?.uses.some(writes) === false;
  removable.set(region, verdict);
  return verdict;
}

/** A class can hand itself to others from a heritage call or a static field that runs. */
function mayEscapeClass(node: NodeOf<'ClassDeclaration'>, use: Use, region: Region): boolean {
  const runs = (member: (typeof node.body.body)[number]): boolean =>
    'key' in member && member.static && !isInert(member, (read) => isPlainRead(read, region));
  return !contains(node.body, use.start) || node.body.body.some(runs);
}

/** Whether a use inside a binding's own definition can matter only once something else uses the binding. */
function isIdleSelfUse(use: Use, region: Region): boolean {
  const { node } = region;
  if (use.erased || node.type === 'AssignmentExpression') return true;
  if (node.type === 'ClassDeclaration') return !mayEscapeClass(node, use, region);
  return isInert(node, (member) => isPlainRead(member, region));
}

export function isSelfUse(use: Use, binding: Binding): boolean {
  for (let region = use.region; region; region = region.parent)
    if (region.binding === binding) return isIdleSelfUse(use, region);
  return false;
}

/**
 * The innermost dead declaration that would take this use with it if deleted.
 * One that also holds the binding does not count: a dead function's locals are judged within it.
 */
export function deadHolderOf(use: Use, binding: Binding, dead: ReadonlySet<Binding>): Binding | undefined {
  for (let region = use.region; region; region = region.parent) {
    const holder = region.binding;
    if (!holder || holder === binding || !dead.has(holder)) continue;
    const span = region;
    if (binding.declarations.some(({ id }) => contains(span, id.start))) break;
    if (isRemovable(region)) return holder;
  }
  return undefined;
}
