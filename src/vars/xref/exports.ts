import type { Node } from 'oxc-parser';
import type { SourceFile } from '../../source/load.js';
import { VALUE } from '../../source/scope/model.js';
import type { Binding } from '../../source/scope/model.js';
import { dottedPath, isFunction, keyName, stringValue, unwrap } from '../../source/scope/nodes.js';
import type { NodeOf } from '../../source/scope/nodes.js';
import { locate, meaningOf } from './definition.js';
import type { Meaning } from './definition.js';
import { bindingNamed, originOf, originOfValue } from './origin.js';
import type { Origin } from './origin.js';

/** Defined here, or passed on from another module. */
export type Exported = Meaning | Origin;

export interface Exports {
  named: Map<string, Exported>;
  /** The modules whose names are all passed on. */
  stars: string[];
  /** What stands for the module as a whole, after `module.exports = value` or `export = value`. */
  whole?: Exported;
  isCommonJs: boolean;
}

function fromBinding(binding: Binding, source: SourceFile): Exported {
  return originOf(binding) ?? meaningOf(binding, source, source.file);
}

/** `written` is where the export gets its name. */
function fromValue(value: Node, name: string, written: Node, source: SourceFile): Exported {
  const inner = unwrap(value);
  const id = ('id' in inner && inner.id) || undefined;
  const binding = bindingNamed(inner.type.endsWith('Expression') ? inner : (id ?? inner), source.model.root);
  if (binding) return fromBinding(binding, source);
  const kind = isFunction(inner) ? 'function' : inner.type.startsWith('Class') ? 'class' : 'variable';
  const isNamedWhole = id && name === 'module.exports';
  const definition = locate(source, (isNamedWhole ? id : written).start);
  const own: Meaning = {
    package: source.file,
    kind,
    name: (isNamedWhole && keyName(id)) || name,
    definition,
  };
  return originOfValue(inner, source.model.root) ?? own;
}

function addWhole(exports: Exports, value: Node, written: Node, source: SourceFile): void {
  exports.isCommonJs = true;
  const inner = unwrap(value);
  if (inner.type !== 'ObjectExpression') {
    exports.whole = fromValue(inner, 'module.exports', written, source);
    return;
  }
  for (const property of inner.properties) {
    const spread = property.type === 'SpreadElement' && originOfValue(property.argument, source.model.root);
    if (spread && spread.path.length === 0) exports.stars.push(spread.specifier);
    const name = property.type === 'Property' ? keyName(property.key, property.computed) : undefined;
    if (name !== undefined && property.type === 'Property')
      exports.named.set(name, fromValue(property.value, name, property.key, source));
  }
}

/** The re-exports that compilers write: `__exportStar(require('m'), exports)`, and getters on `exports`. */
function addCompiled(exports: Exports, call: NodeOf<'CallExpression'>, source: SourceFile): void {
  const callee = dottedPath(call.callee)?.at(-1);
  const [first, key, descriptor] = call.arguments;
  const star = callee === '__exportStar' && first && originOfValue(first, undefined);
  if (star) exports.stars.push(star.specifier);
  const name =
    callee === 'defineProperty' && first && keyName(first) === 'exports' ? stringValue(key) : undefined;
  if (name === undefined || !key || descriptor?.type !== 'ObjectExpression') return;
  const getter = descriptor.properties.find(
    (part) => part.type === 'Property' && keyName(part.key) === 'get',
  );
  const body = getter?.type === 'Property' && getter.value.type === 'FunctionExpression' && getter.value.body;
  const [statement] = body ? body.body : [];
  if (statement?.type === 'ReturnStatement' && statement.argument)
    exports.named.set(name, fromValue(statement.argument, name, key, source));
}

function addCommonJs(exports: Exports, expression: Node, source: SourceFile): void {
  if (expression.type === 'CallExpression') addCompiled(exports, expression, source);
  const targets: Node[] = [];
  let value = expression;
  for (; value.type === 'AssignmentExpression'; value = value.right) targets.push(value.left);
  for (const target of targets) {
    const dotted = dottedPath(target)?.join('.') ?? '';
    const name = /^(?:module\.)?exports\.([^.]+)$/.exec(dotted)?.[1];
    if (dotted === 'module.exports') addWhole(exports, value, target, source);
    else if (name !== undefined) exports.named.set(name, fromValue(value, name, target, source));
  }
}

function addStatement(exports: Exports, node: Node, source: SourceFile): void {
  if (node.type === 'ExportNamedDeclaration') {
    for (const { local, exported } of node.specifiers) {
      const name = keyName(exported) ?? '';
      const origin = node.source && { specifier: node.source.value, path: [keyName(local) ?? ''] };
      exports.named.set(name, origin ?? fromValue(local, name, exported, source));
    }
  } else if (node.type === 'ExportAllDeclaration') {
    if (!node.exported) exports.stars.push(node.source.value);
    else exports.named.set(keyName(node.exported) ?? '', { specifier: node.source.value, path: [] });
  } else if (node.type === 'ExportDefaultDeclaration') {
    exports.named.set('default', fromValue(node.declaration, 'default', node.declaration, source));
  } else if (node.type === 'TSExportAssignment') addWhole(exports, node.expression, node, source);
  else if (node.type === 'ExpressionStatement' && exports.isCommonJs)
    addCommonJs(exports, node.expression, source);
}

/** What a module offers, as far as its top-level statements show. */
export function exportsOf(source: SourceFile): Exports {
  const { root, moduleKind } = source.model;
  const exports: Exports = { named: new Map(), stars: [], isCommonJs: moduleKind === 'commonjs' };
  for (const [name, namesakes] of root.bindings ?? []) {
    const exported = namesakes.filter((binding) => binding.exported);
    const binding = exported.find(({ spaces }) => spaces & VALUE) ?? exported[0];
    if (binding) exports.named.set(name, fromBinding(binding, source));
  }
  for (const statement of source.program.body) {
    // `export default function f() {}` offers no `f`.
    const declared = statement.type === 'ExportDefaultDeclaration' && statement.declaration;
    if (declared && 'id' in declared && declared.id && !declared.type.endsWith('Expression'))
      exports.named.delete(declared.id.name);
  }
  for (const statement of source.program.body) addStatement(exports, statement, source);
  return exports;
}
