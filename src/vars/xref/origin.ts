import type { Node } from 'oxc-parser';
import { lookUp } from '../../source/scope/lookup.js';
import { ANY_SPACE, writes } from '../../source/scope/model.js';
import type { Binding, Scope } from '../../source/scope/model.js';
import { keyName, stringValue, unwrap } from '../../source/scope/nodes.js';
import { kindOf } from './definition.js';

/** Something taken from a module: the names that lead to it. An empty path is the module itself. */
export interface Origin {
  specifier: string;
  path: string[];
}

interface Search {
  hops?: number;
  /** The module that each parameter of an `import('m').then(…)` receives. */
  thenParameters?: ReadonlyMap<Node, string> | undefined;
}

// Aliases can form a ring, as in `var { a } = b, { b } = a`.
const MOST_HOPS = 16;

export function bindingNamed(id: Node, scope: Scope): Binding | undefined {
  if (id.type !== 'Identifier') return undefined;
  return lookUp({ name: id.name, spaces: ANY_SPACE, start: id.start }, scope)[0];
}

/** The `require` of `createRequire` loads modules. A parameter or a function of that name may do anything. */
function isRequire(callee: Node, scope: Scope): boolean {
  if (keyName(callee) !== 'require') return false;
  const binding = bindingNamed(callee, scope);
  if (!binding || binding.declarations[0].node.type === 'TSDeclareFunction') return true;
  return !['parameter', 'function'].includes(kindOf(binding));
}

/** The module in `require('m')` or `await import('m')`. */
export function loadedModule(node: Node, scope: Scope): string | undefined {
  if (node.type === 'CallExpression')
    return isRequire(node.callee, scope) ? stringValue(node.arguments[0]) : undefined;
  const awaited = node.type === 'AwaitExpression' ? unwrap(node.argument) : undefined;
  return awaited?.type === 'ImportExpression' ? stringValue(awaited.source) : undefined;
}

/** Where a value such as `require('m').a` or `ns.a` comes from. */
export function originOfValue(
  value: Node,
  scope: Scope,
  { hops = 0, thenParameters, followsNames = true }: Search & { followsNames?: boolean } = {},
): Origin | undefined {
  const names: string[] = [];
  let root = unwrap(value);
  while (root.type === 'MemberExpression' || root.type === 'TSQualifiedName') {
    const name = root.type === 'TSQualifiedName' ? root.right.name : keyName(root.property, root.computed);
    if (name === undefined) return undefined;
    names.push(name);
    root = unwrap(root.type === 'TSQualifiedName' ? root.left : root.object);
  }
  const specifier = loadedModule(root, scope);
  const binding = followsNames ? bindingNamed(root, scope) : undefined;
  const base =
    specifier === undefined
      ? binding && originOf(binding, { hops: hops + 1, thenParameters })
      : { specifier, path: [] };
  return base && { specifier: base.specifier, path: [...base.path, ...names.toReversed()] };
}

/** What an import, or a variable that serves as one, stands for. */
export function originOf(binding: Binding, { hops = 0, thenParameters }: Search = {}): Origin | undefined {
  const [{ node, statement, slot }] = binding.declarations;
  if (hops > MOST_HOPS) return undefined;
  if (statement?.type === 'ImportDeclaration') {
    const name = node.type === 'ImportSpecifier' ? (keyName(node.imported) ?? '') : 'default';
    return {
      specifier: statement.source.value,
      path: node.type === 'ImportNamespaceSpecifier' ? [] : [name],
    };
  }
  if (node.type === 'TSImportEqualsDeclaration') {
    const target = node.moduleReference;
    if (target.type === 'TSExternalModuleReference') return { specifier: target.expression.value, path: [] };
    return originOfValue(target, binding.scope, { hops });
  }
  if (slot && !slot.path) return undefined;
  const received = thenParameters?.get(node);
  const init = node.type === 'VariableDeclarator' ? node.init : undefined;
  // `const { a } = ns` picks names out of a module, where `const b = ns.a` makes a variable of its own.
  const search = { hops, thenParameters, followsNames: slot !== undefined };
  const base =
    received === undefined
      ? init && originOfValue(init, binding.scope, search)
      : { specifier: received, path: [] };
  if (!base || binding.declarations.length > 1 || binding.uses.some(writes)) return undefined;
  return { specifier: base.specifier, path: [...base.path, ...(slot?.path ?? [])] };
}
