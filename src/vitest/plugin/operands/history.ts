// What the rest of a test file says about the value that an assertion looks at.
import type { Node } from 'oxc-parser';
import { type Binding, contains, writes } from '../../../source/scope/model.js';
import type { Assertion } from './assertions.js';

/** With more, the reader is better served by the test itself. */
const MOST_PLACES = 2;

export class History {
  /** By the start of a name: the assignment that sets it, or the call, property or attribute that is given it. */
  readonly #around = new Map<number, Node>();
  /** By the start of a statement: the block that it is a direct part of. */
  readonly #blocks = new Map<number, Node>();
  readonly #latest = new Map<Node, Map<string, Assertion>>();
  readonly #subjects: Set<number>;

  constructor(nodes: readonly Node[], assertions: readonly Assertion[]) {
    this.#subjects = new Set(assertions.map(({ subject }) => subject.start));
    for (const node of nodes) {
      if (node.type === 'BlockStatement') for (const { start } of node.body) this.#blocks.set(start, node);
      for (const name of namesGivenTo(node))
        if (name?.type === 'Identifier') this.#around.set(name.start, node);
    }
  }

  /** The assignments to a variable, if they are all known and few. */
  settersOf({ uses, declarations: [{ id }] }: Binding): Node[] {
    const setters = uses
      .filter((use) => writes(use) && use.start !== id.start)
      .map(({ start }) => this.#around.get(start));
    return setters.length <= MOST_PLACES && setters.every((node) => node !== undefined) ? setters : [];
  }

  /** Where a mock is handed over before `at`, if that is in few places. */
  takersOf({ uses }: Binding, at: Node): Node[] {
    const takers = uses
      .filter(({ start, access }) => access === 'read' && start < at.start && !this.#subjects.has(start))
      .flatMap(({ start }) => this.#around.get(start) ?? [])
      .filter((node) => !contains(node, at.start));
    return takers.length <= MOST_PLACES ? [...new Set(takers)] : [];
  }

  /**
   * The latest assertion on the same expression that must have passed for this one to be reached.
   * Call it once for each assertion, in the order of the source.
   */
  earlierCheck(assertion: Assertion, text: string): Assertion | undefined {
    const block = assertion.host.isArrowBody ? undefined : this.#blocks.get(assertion.host.start);
    if (!block) return undefined;
    const latest = this.#latest.get(block) ?? new Map<string, Assertion>();
    const earlier = latest.get(text);
    if (assertion.proves) this.#latest.set(block, latest.set(text, assertion));
    return earlier;
  }
}

function namesGivenTo(node: Node): readonly (Node | null)[] {
  switch (node.type) {
    case 'AssignmentExpression':
      return [node.left, node.right];
    case 'UpdateExpression':
      return [node.argument];
    case 'CallExpression':
    case 'NewExpression':
      return node.arguments;
    case 'Property':
      return node.shorthand ? [] : [node.value];
    case 'JSXAttribute':
      return node.value?.type === 'JSXExpressionContainer' ? [node.value.expression] : [];
    default:
      return [];
  }
}
