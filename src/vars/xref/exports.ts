import type { Node } from 'oxc-parser';
import type { SourceFile } from '../../source/load.js';
import { isMereExport } from '../../source/scope/handlers/names.js';
import { VALUE } from '../../source/scope/model.js';
import type { Binding } from '../../source/scope/model.js';
import { dottedPath, keyName, stringValue, unwrap } from '../../source/scope/nodes.js';
import type { NodeOf } from '../../source/scope/nodes.js';
import { functionIn } from '../../source/scope/wrappers.js';
import { declaredValue, locate, meaningOf } from './definition.js';
import type { Meaning } from './definition.js';
import type { Methods } from './methods.js';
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
  /** What can be called on its classes and objects, by full name. */
  methods: Methods['onHolders'];
}

/** A value and a type can be exported under one name. */
function fromBindings(namesakes: readonly Binding[], source: SourceFile): Exported | undefined {
  const main = namesakes.find(({ spaces }) => spaces & VALUE) ?? namesakes[0];
  if (!main) return undefined;
  const type = namesakes.find((namesake) => namesake !== main);
  const asType = type && !originOf(type) ? meaningOf(type, source, source.file) : undefined;
  return originOf(main) ?? { ...meaningOf(main, source, source.file), asType };
}

/** `written` is where the export gets its name. */
function fromValue(value: Node, name: string, written: Node, source: SourceFile): Exported {
  const inner = unwrap(value);
  const id = ('id' in inner && inner.id) || undefined;
  const named = inner.type.endsWith('Expression') ? inner : (id ?? inner);
  const bound = named.type === 'Identifier' && source.model.root.bindings?.get(named.name);
  const declared = bound && fromBindings(bound, source);
  if (declared) return declared;
  const fn = functionIn(inner);
  const kind = fn ? 'function' : inner.type.startsWith('Class') ? 'class' : 'variable';
  const ownId = (fn && 'id' in fn && fn.id) || id;
  const isNamedWhole = ownId && isMereExport(name, fn ?? inner);
  const definition = locate(source, (isNamedWhole ? ownId : written).start);
  const own: Meaning = {
    package: source.file,
    kind,
    name: (isNamedWhole && keyName(ownId)) || name,
    definition,
  };
  return originOfValue(inner, source.model.root) ?? own;
}

/** Each property of an object literal becomes an export, as does each export of a module. */
function addProperties(exports: Exports, value: Node, source: SourceFile): void {
  const { root } = source.model;
  const origin = originOfValue(value, root);
  if (origin?.path.length === 0) exports.stars.push(origin.specifier);
  if (value.type !== 'ObjectExpression') return;
  for (const property of value.properties) {
    if (property.type === 'SpreadElement') {
      addProperties(exports, unwrap(property.argument), source);
      continue;
    }
    const name = keyName(property.key, property.computed);
    if (name !== undefined) exports.named.set(name, fromValue(property.value, name, property.key, source));
  }
}

function addWhole(exports: Exports, value: Node, written: Node, source: SourceFile): void {
  exports.isCommonJs = true;
  const inner = unwrap(value);
  if (inner.type !== 'ObjectExpression') exports.whole = fromValue(inner, 'module.exports', written, source);
  const binding = bindingNamed(inner, source.model.root);
  const object = binding ? declaredValue(binding) : inner;
  if (object?.type === 'ObjectExpression') addProperties(exports, object, source);
}

/** The value in a property descriptor such as `{ get: function () { return m.a; } }`. */
function returnedByGetter(descriptor: Node | undefined): Node | undefined {
  if (descriptor?.type !== 'ObjectExpression') return undefined;
  const getter = descriptor.properties.find(
    (part) => part.type === 'Property' && keyName(part.key) === 'get',
  );
  const body = getter?.type === 'Property' && getter.value.type === 'FunctionExpression' && getter.value.body;
  const [statement] = body ? body.body : [];
  return (statement?.type === 'ReturnStatement' && statement.argument) || undefined;
}

/** `Object.assign(exports, …)`, and what compilers write: `__exportStar`, and getters on `exports`. */
function addCall(exports: Exports, call: NodeOf<'CallExpression'>, source: SourceFile): void {
  const callee = dottedPath(call.callee)?.join('.');
  const [first, ...rest] = call.arguments;
  if (!first) return;
  if (callee?.endsWith('__exportStar')) addProperties(exports, first, source);
  if (!/^(?:module\.)?exports$/.test(dottedPath(first)?.join('.') ?? '')) return;
  if (callee === 'Object.assign') for (const value of rest) addProperties(exports, unwrap(value), source);
  const [key, descriptor] = callee === 'Object.defineProperty' ? rest : [];
  const [name, value] = [stringValue(key), returnedByGetter(descriptor)];
  if (key && name !== undefined && value) exports.named.set(name, fromValue(value, name, key, source));
}

function addCommonJs(exports: Exports, expression: Node, source: SourceFile): void {
  if (expression.type === 'CallExpression') addCall(exports, expression, source);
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
export function exportsOf(source: SourceFile, { onHolders }: Methods): Exports {
  const { root, moduleKind } = source.model;
  const exports: Exports = {
    named: new Map(),
    stars: [],
    isCommonJs: moduleKind === 'commonjs',
    methods: onHolders,
  };
  for (const [name, namesakes] of root.bindings ?? []) {
    const offered = namesakes.filter(({ exported }) => exported);
    const found = fromBindings(offered, source);
    if (found) exports.named.set(name, found);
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
