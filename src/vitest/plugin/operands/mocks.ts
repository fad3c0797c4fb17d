import type { Node } from 'oxc-parser';
import { dottedPath, keyName, stringValue, unwrap } from '../../../source/scope/nodes.js';
import { chainOf } from './assertions.js';
import type { Names } from './names.js';

const MAKES_MOCK = /^(?:fn|spyOn|mocked)(?:\.mock[A-Z]\w+)*$/;

/** Only where a value is kept or dropped. Elsewhere V8 might quote the expression in an error's text. */
function valueIn(node: Node): Node | null | undefined {
  if (node.type === 'VariableDeclarator') return node.init;
  if (node.type === 'AssignmentExpression') return node.right;
  if (node.type === 'Property') return node.value;
  return node.type === 'ExpressionStatement' ? node.expression : undefined;
}

export interface MadeMock {
  call: Node;
  isStatement: boolean;
  /** `next`, `repo.save` or `log.warn`. It has only the characters of names, and dots. */
  name: string;
}

function targetOf(node: Node): string[] | undefined {
  if (node.type === 'VariableDeclarator') return dottedPath(node.id);
  return node.type === 'AssignmentExpression' ? dottedPath(node.left) : undefined;
}

/** For each property of an object literal that is given a name: that name. */
function ownersIn(nodes: readonly Node[]): Map<Node, string[]> {
  const owners = new Map<Node, string[]>();
  for (const node of nodes) {
    const value = node.type === 'Property' ? undefined : valueIn(node);
    const object = value && unwrap(value);
    const name = object?.type === 'ObjectExpression' && targetOf(node);
    if (name) for (const property of object.properties) owners.set(property, name);
  }
  return owners;
}

function nameOf(
  holder: Node,
  [maker, given]: ReturnType<typeof chainOf>['links'],
  owners: Map<Node, string[]>,
): string {
  const [object, method] = maker !== 'fn' && typeof given === 'object' ? given.arguments : [];
  const path = object
    ? [...(dottedPath(object) ?? []), ...(maker === 'spyOn' ? [stringValue(method)] : [])]
    : holder.type === 'Property'
      ? [...(owners.get(holder) ?? []), keyName(holder.key, holder.computed)]
      : (targetOf(holder) ?? []);
  const name = path.join('.');
  return /^[\w$]+(?:\.[\w$]+)*$/.test(name) ? name : 'vi.fn()';
}

/** The calls that give a mock, such as `vi.fn()`, `vi.mocked(load)` and `vi.spyOn(log, 'warn').mockReturnValue()`. */
export function findMocks(nodes: readonly Node[], names: Names): MadeMock[] {
  // A call's stack keeps its functions alive.
  if (names.watchesMemory) return [];
  let owners: Map<Node, string[]> | undefined;
  return nodes.flatMap((node) => {
    const value = valueIn(node);
    const call = value && unwrap(value);
    if (call?.type !== 'CallExpression') return [];
    const { root, links } = chainOf(call);
    if (root.type !== 'Identifier' || root.name !== 'vi') return [];
    const isVitests = !names.bindingOf(root) || names.importOf(root)?.from === 'vitest';
    return isVitests && MAKES_MOCK.test(links.filter((link) => typeof link === 'string').join('.'))
      ? [
          {
            call,
            isStatement: node.type === 'ExpressionStatement',
            name: nameOf(node, links, (owners ??= ownersIn(nodes))),
          },
        ]
      : [];
  });
}
