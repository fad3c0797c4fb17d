// One assertion in a loop stands for many, and its line does not say which round failed.
import type { Node } from 'oxc-parser';
import { holdsSecretName } from '../../../explain/values/secret-names.js';
import type { Binding } from '../../../source/scope/model.js';
import { keyName } from '../../../source/scope/nodes.js';
import { bindingsOf, type Names } from './names.js';

const MOST_VARIABLES = 4;
const STRING = /(["'])(?:\\.|(?!\1).)*\1/g;

/** Gives the declared names of the loops around a name, `forEach` among them, the innermost first. */
export function loopVariableFinder(
  nodes: readonly Node[],
  names: Names,
  source: string,
): (at: Node) => Node[] {
  /** By each callback of a `forEach`: what it goes through. */
  const lists = new Map<Node | undefined, Node>();
  for (const node of nodes) {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') continue;
    if (keyName(node.callee.property, node.callee.computed) === 'forEach')
      lists.set(node.arguments[0], node.callee.object);
  }
  const mayHoldSecrets = (list: Node | undefined): boolean => {
    const code = list ? source.slice(list.start, list.end).replace(STRING, '') : '';
    return holdsSecretName(code) || /\benv\b/.test(code);
  };
  return (at) => {
    const found: Binding[] = [];
    for (let scope = names.scopeOf(at); scope; scope = scope.parent) {
      if (scope.kind === 'for')
        found.push(
          ...bindingsOf(scope).filter(
            ({ declarations: [{ loop }] }) => !mayHoldSecrets((loop as { right?: Node } | undefined)?.right),
          ),
        );
      if (scope.kind !== 'function') continue;
      const list = lists.get(scope.routine?.node);
      // A loop around a whole test has mostly put its variables into the test's name.
      if (!list) break;
      if (!mayHoldSecrets(list)) found.push(...(scope.routine?.parameters ?? []));
    }
    return found.map(({ declarations: [{ id }] }) => id).slice(0, MOST_VARIABLES);
  };
}
