// Notes how a failure can get hold of the functions that led up to its assertion, without calling any.
import type { CallExpression, Node } from 'oxc-parser';
import { dottedPath, unwrap } from '../../../source/scope/nodes.js';
import type { Callee, Site } from '../../operand-sites.js';
import type { Assertion } from './assertions.js';
import { callsIn } from './calls.js';
import type { TestFile } from './site-builder.js';

const MOST_CALLEES = 3;
export const ON_A_MOCK: RegExp = /Called|Returned|Resolved/;

/** Gives the index of the part that holds a variable's value, if it can have one. */
type PartOf = (variable: Node) => number | undefined;

function firstNameOf(callee: Node): Node {
  const node = unwrap(callee);
  return node.type === 'MemberExpression' ? firstNameOf(node.object) : node;
}

/** `base` is what the subject's chain starts with. */
export function calleesOf(
  assertion: Assertion,
  base: Node,
  { names, history, roots, handoversOf, mocked }: TestFile,
  partOf: PartOf,
): Pick<Site, 'callees' | 'handedAs' | 'takenBy'> {
  const calleeOf = ({ callee }: CallExpression): Callee[] => {
    const [name, ...keys] = dottedPath(callee) ?? [];
    const start = firstNameOf(callee);
    const imported = names.importOf(start);
    if (!name || /^(?:vitest|node:|@testing-library)/.test(imported?.from ?? '')) return [];
    // To read from a mocked module could run a getter of the test's.
    if (imported && mocked.includes(imported.from)) return [];
    if (imported) roots.add(name);
    const root = imported ? name : partOf(start);
    return root === undefined ? [] : [{ root, keys }];
  };
  const binding = base.type === 'Identifier' ? names.bindingOf(base) : undefined;

  if (ON_A_MOCK.test(assertion.matcher)) {
    const isVariable = binding && base === unwrap(assertion.subject);
    const handovers = isVariable ? handoversOf(binding, assertion.name) : [];
    const [takenBy] = handovers.flatMap((each) =>
      'call' in each ? calleeOf(each.call).map((callee) => ({ ...callee, position: each.position })) : [],
    );
    const handedAs = [...new Set(handovers.flatMap((each) => ('name' in each ? each.name : [])))];
    return { takenBy, handedAs: handedAs.length > 0 ? handedAs : undefined };
  }

  const { node: declaration } = binding?.declarations[0] ?? {};
  const own = callsIn(assertion.subject);
  const made = declaration?.type === 'VariableDeclarator' ? callsIn(declaration.init, false) : [];
  // A call without arguments mostly reads out what the step before it has done.
  const calls = new Set([
    ...own.filter((call) => call.arguments.length > 0),
    ...callsIn(history.stepBefore(assertion)).filter((call) => !made.includes(call)),
    ...own,
    ...made,
  ]);
  const callees: Callee[] = [];
  for (const call of calls) if (callees.length < MOST_CALLEES) callees.push(...calleeOf(call));
  return { callees: callees.length > 0 ? callees : undefined };
}
