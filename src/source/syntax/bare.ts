import type { Expression, Node } from 'oxc-parser';

/** An expression without the TypeScript around it. */
export function bare(node: Node): Node {
  const isWrapper = /^TS(?:As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/.test(node.type);
  return isWrapper ? bare((node as { expression: Expression }).expression) : node;
}
