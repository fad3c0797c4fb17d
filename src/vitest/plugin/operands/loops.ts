// One assertion in a loop stands for many, and its line does not say which round failed.
import type { Node } from 'oxc-parser';
import { type Binding, type Scope } from '../../../source/scope/model.js';
import { keyName } from '../../../source/scope/nodes.js';
import type { Names } from './names.js';

const MOST_VARIABLES = 4;

const bindingsOf = ({ bindings }: Scope): Binding[] => [...(bindings?.values() ?? [])].flat();

/** Gives the declared names of the loops around a name, `forEach` among them, the innermost first. */
export function loopVariableFinder(nodes: readonly Node[], names: Names): (at: Node) => Node[] {
  const callbacks = new Set<Node | undefined>(
    nodes.flatMap((node) =>
      node.type === 'CallExpression' &&
      node.callee.type === 'MemberExpression' &&
      keyName(node.callee.property, node.callee.computed) === 'forEach'
        ? [node.arguments[0]]
        : [],
    ),
  );
  return (at) => {
    const found: Binding[] = [];
    for (let scope = names.scopeOf(at); scope; scope = scope.parent) {
      if (scope.kind === 'for') found.push(...bindingsOf(scope));
      if (scope.kind !== 'function') continue;
      // A loop around a whole test has mostly put its variables into the test's name.
      if (!callbacks.has(scope.routine?.node)) break;
      found.push(...(scope.routine?.parameters ?? []));
    }
    return found.map(({ declarations: [{ id }] }) => id).slice(0, MOST_VARIABLES);
  };
}
