import type { Node } from 'oxc-parser';
import { isInert } from '../../source/scope/inert.js';
import { lookUp, specialsScopeOf } from '../../source/scope/lookup.js';
import { contains, VALUE, writes } from '../../source/scope/model.js';
import type { Binding, Region, Scope, ScopeModel, Use } from '../../source/scope/model.js';
import { keyName, unwrap } from '../../source/scope/nodes.js';
import type { NodeOf } from '../../source/scope/nodes.js';

/** A module namespace and an enum have no getters of the user's. */
function isPlainRead(member: NodeOf<'MemberExpression'>, scope: Scope): boolean {
  const object = unwrap(member.object);
  if (member.computed || object.type !== 'Identifier') return false;
  const [binding] = lookUp({ name: object.name, spaces: VALUE, start: object.start }, scope);
  return binding?.kind === 'enum' || binding?.declarations[0].node.type === 'ImportNamespaceSpecifier';
}

/** A large declaration may hold thousands of uses, and each asks the same of it. */
function remembered(judge: (region: Region) => boolean): (region: Region) => boolean {
  const verdicts = new WeakMap<Region, boolean>();
  return (region) => {
    const verdict = verdicts.get(region) ?? judge(region);
    verdicts.set(region, verdict);
    return verdict;
  };
}

function runsNothing(node: Node, scope: Scope): boolean {
  return isInert(node, (member) => isPlainRead(member, scope));
}

/** Whether deleting this declaration would change nothing else: nothing in it runs, nothing assigns to it. */
const isRemovable = remembered(
  (region) => runsNothing(region.node, region.scope) && region.binding?.uses.some(writes) === false,
);

const isDefinedQuietly = remembered((region) => runsNothing(region.node, region.scope));

/** Whether a use yields the class or one of its methods, which other code could keep. */
function yieldsCode({ body }: NodeOf<'ClassDeclaration'>, { access, member }: Use): boolean {
  if (!member) return access === 'read';
  const isMethod = (node: Node): boolean =>
    node.type === 'MethodDefinition' && node.kind === 'method' && keyName(node.key) === member.name;
  return member.access === 'read' && body.body.some(isMethod);
}

/**
 * A heritage call or a static initializer that runs may be given the class, or a callback that uses it.
 * A static block has its own option.
 */
function handsClassOn(node: NodeOf<'ClassDeclaration'>, use: Use, scope: Scope): boolean {
  const member = node.body.body.find((candidate) => contains(candidate, use.start));
  if (member && !('key' in member && member.static && !runsNothing(member, scope))) return false;
  return use.scope.routine !== scope.routine || yieldsCode(node, use);
}

/** The same, for a class that a static initializer calls `this`. */
export function isHandedOnAsThis({ declarations, scope }: Binding, { specials }: ScopeModel): boolean {
  const node = declarations.find(({ kind }) => kind === 'class')?.node;
  if (node?.type !== 'ClassDeclaration') return false;
  return specials.some((use) => {
    if (use.name !== 'this' || !contains(node, use.start)) return false;
    const { kind, parent } = specialsScopeOf(use.scope);
    return kind === 'field' && parent?.start === node.start && handsClassOn(node, use, scope);
  });
}

/** Whether a use inside a binding's own definition can matter only once something else uses the binding. */
function isIdleSelfUse(use: Use, region: Region): boolean {
  const { node } = region;
  if (use.erased || node.type === 'AssignmentExpression') return true;
  // Inside a namespace, `Limits.max` is only a longer way to say `max`.
  if (node.type === 'TSModuleDeclaration' && use.member) return true;
  return node.type === 'ClassDeclaration' ? !handsClassOn(node, use, region.scope) : isDefinedQuietly(region);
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
