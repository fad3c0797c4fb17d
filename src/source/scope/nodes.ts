import type { Node } from 'oxc-parser';

/** The members of the node union that can have this `type`. */
export type NodeOf<Type extends Node['type'], Candidate = Node> = Candidate extends { type: infer Own }
  ? Type extends Own
    ? Candidate
    : never
  : never;

/** Looks through the wrappers that change neither a value nor what it refers to. */
export function unwrap(node: Node): Node {
  let inner = node;
  for (;;) {
    switch (inner.type) {
      case 'TSAsExpression':
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion':
      case 'TSInstantiationExpression':
      case 'ChainExpression':
        inner = inner.expression;
        break;
      default:
        return inner;
    }
  }
}

export function isFunction(node: Node): boolean {
  return (
    node.type === 'ArrowFunctionExpression' ||
    node.type === 'FunctionExpression' ||
    node.type === 'FunctionDeclaration'
  );
}

export function stringValue(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name of a property, if the syntax alone gives it. A private name keeps its `#`. */
export function keyName(key: Node, computed = false): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier' || key.type === 'JSXIdentifier') return computed ? undefined : key.name;
  return stringValue(key);
}

/** `a.b.c` as its names, in a value or a type. Undefined if it holds anything but names. */
export function dottedPath(node: Node): string[] | undefined {
  const path: string[] = [];
  let part = unwrap(node);
  while (part.type === 'MemberExpression' || part.type === 'TSQualifiedName') {
    const name = part.type === 'TSQualifiedName' ? part.right.name : keyName(part.property, part.computed);
    if (name === undefined) return undefined;
    path.push(name);
    part = unwrap(part.type === 'TSQualifiedName' ? part.left : part.object);
  }
  if (part.type !== 'Identifier' && part.type !== 'ThisExpression') return undefined;
  path.push(part.type === 'Identifier' ? part.name : 'this');
  return path.toReversed();
}

/** The name of the function that a call names outright: `f` or `a.f`. */
export function calleeOf(value: Node | null | undefined): string | undefined {
  const call = value && unwrap(value);
  return call?.type === 'CallExpression' ? dottedPath(call.callee)?.join('.') : undefined;
}

/** The `f` of `const a = f()`, given the declarator. */
export function calleeOfInitializer(node: Node): string | undefined {
  return node.type === 'VariableDeclarator' ? calleeOf(node.init) : undefined;
}

export function typeAnnotationOf(node: Node): Node | undefined {
  const annotation = (node as { typeAnnotation?: NodeOf<'TSTypeAnnotation'> | null }).typeAnnotation;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

export function decoratorsOf(node: Node): readonly Node[] {
  return (node as { decorators?: Node[] }).decorators ?? [];
}

export function hasDeclareModifier(node: Node): boolean {
  return 'declare' in node && node.declare === true;
}
