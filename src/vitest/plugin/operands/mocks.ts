import type { Node } from 'oxc-parser';
import { unwrap } from '../../../source/scope/nodes.js';
import { chainOf } from './assertions.js';
import type { Names } from './names.js';

const MAKES_MOCK = /^(?:fn|spyOn)(?:\.mock[A-Z]\w+)*$/;

/** Only where a value is kept or dropped. Elsewhere V8 might quote the expression in an error's text. */
function valueIn(node: Node): Node | null | undefined {
  if (node.type === 'VariableDeclarator') return node.init;
  if (node.type === 'AssignmentExpression') return node.right;
  if (node.type === 'Property') return node.value;
  return node.type === 'ExpressionStatement' ? node.expression : undefined;
}

/** The calls that make a mock, such as `vi.fn()` and `vi.spyOn(log, 'warn').mockReturnValue()`. */
export function findMocks(nodes: readonly Node[], names: Names): { call: Node; isStatement: boolean }[] {
  // A call's stack keeps its functions alive.
  if (names.watchesMemory) return [];
  return nodes.flatMap((node) => {
    const value = valueIn(node);
    const call = value && unwrap(value);
    if (call?.type !== 'CallExpression') return [];
    const { root, links } = chainOf(call);
    if (root.type !== 'Identifier' || root.name !== 'vi') return [];
    const isVitests = !names.bindingOf(root) || names.importOf(root)?.from === 'vitest';
    return isVitests && MAKES_MOCK.test(links.filter((link) => typeof link === 'string').join('.'))
      ? [{ call, isStatement: node.type === 'ExpressionStatement' }]
      : [];
  });
}
