// What the rest of a test file says about the value that an assertion looks at.
import type { Node } from 'oxc-parser';
import { type Binding, writes } from '../../../source/scope/model.js';
import { calleeOf, stringValue } from '../../../source/scope/nodes.js';
import type { Assertion } from './assertions.js';

/** With more, the reader is better served by the test itself. */
const MOST_PLACES = 2;

/** A query of Testing Library that throws unless it finds its text. */
interface Query {
  method: string;
  text: string;
  start: number;
}

const QUERIES_KEPT = 4;

export class History {
  /** By the start of their targets. */
  readonly #assignments = new Map<number, Node>();
  /** By the start of a statement: the block that it is a direct part of. */
  readonly #blocks = new Map<number, Node>();
  readonly #latest = new Map<Node, Map<string, Assertion>>();
  readonly #queries = new Map<Node, Query[]>();
  readonly #subjects: Set<number>;
  /** By the start of an assertion: the last statement before it that is none. */
  readonly #steps = new Map<number, Node | undefined>();

  constructor(nodes: readonly Node[], assertions: readonly Assertion[]) {
    this.#subjects = new Set(assertions.map(({ subject }) => subject.start));
    const hosts = new Set(assertions.map(({ host }) => host.start));
    for (const node of nodes) {
      if (node.type === 'BlockStatement') {
        let step: Node | undefined;
        for (const statement of node.body) {
          this.#blocks.set(statement.start, node);
          if (hosts.has(statement.start)) this.#steps.set(statement.start, step);
          else step = statement;
        }
      } else if (node.type === 'AssignmentExpression') this.#assignments.set(node.left.start, node);
      else if (node.type === 'UpdateExpression') this.#assignments.set(node.argument.start, node);
    }
  }

  /** What the test did last before this assertion, in the same block. */
  stepBefore({ host }: Assertion): Node | undefined {
    return this.#steps.get(host.start);
  }

  /** The assignments to a variable that may have run before it is read at `at`, if they are all known and few. */
  settersOf({ uses, declarations: [{ id }] }: Binding, at: Node): Node[] {
    const reader = uses.find(({ start }) => start === at.start)?.scope.routine;
    const setters = uses
      .filter((use) => writes(use) && use.start !== id.start)
      .filter(({ start, scope }) => start < at.start || scope.routine !== reader)
      .map(({ start }) => this.#assignments.get(start));
    return setters.length <= MOST_PLACES && setters.every((node) => node !== undefined) ? setters : [];
  }

  /** The offsets at which a mock is called or handed over before `at`, if those are few. */
  usesOf({ uses }: Binding, at: Node): number[] {
    const starts = uses
      .filter((use) => !writes(use) && !use.member && use.start < at.start && !this.#subjects.has(use.start))
      .map(({ start }) => start);
    return starts.length <= MOST_PLACES ? starts : [];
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

  /** The like queries that must have succeeded for this one to be reached. Call it as `earlierCheck`. */
  earlierQueries({ host, subject }: Assertion): Query[] {
    const block = host.isArrowBody ? undefined : this.#blocks.get(host.start);
    const query = queryOf(subject);
    if (!block || !query) return [];
    const earlier = this.#queries.get(block) ?? [];
    this.#queries.set(block, [...earlier, query].slice(-QUERIES_KEPT));
    return earlier.filter(({ method }) => method === query.method);
  }
}

function queryOf(subject: Node): Query | undefined {
  const call = subject.type === 'AwaitExpression' ? subject.argument : subject;
  if (call.type !== 'CallExpression' || call.arguments.length !== 1) return undefined;
  const [method, text] = [calleeOf(call), stringValue(call.arguments[0])];
  const hasRun = method && (call === subject ? /\bgetBy/ : /\b(?:get|find)By/).test(method);
  return hasRun && text !== undefined ? { method, text, start: call.start } : undefined;
}
