// Shows the project's lines on a stack. Unlike the other places, these are known to have run.
import type { Node } from 'oxc-parser';
import { addTo } from '../../add-to.js';
import { contains } from '../../source/scope/model.js';
import { isFunction } from '../../source/scope/nodes.js';
import { listOf } from '../../text/list.js';
import { type Frame, LINES_ABOVE, type Stack } from '../leads.js';
import { routineAround } from './conditions.js';
import {
  addIfRoom,
  bindingsReadIn,
  definitionOf,
  codeLinesOf,
  type Excerpt,
  type Passage,
  passagesOf,
  type Place,
  sizeOf,
} from './excerpt.js';
import { ancestorsOf, type Module } from './modules.js';
import type { Search } from './search.js';

/** A frame in the source. `node` is the token at its position, and `whole` the call or statement around that. */
interface Step extends Place {
  whole: Node;
  line: number;
  isFramed: boolean;
}

interface Route {
  call: number | undefined;
  steps: Step[];
}

/** Where calls have come from more places than this, a few of those would point the wrong way. */
const MOST_BRANCHES = 3;
const LONGEST_CYCLE = 5;
const MOST_LINES = 20;
const MOST_LINES_OF_STEP = 10;
/** A heading, and the mark of a gap. */
const EXTRA_ROWS_OF_STEP = 2;
const MOST_LINES_OF_ASIDE = 3;
/** A line that is further above a step is seldom about it. */
const REACH = 80;

/** Undefined if the file has nothing at that position, as when it has changed since. */
function stepAt({ file, line, column }: Frame, { framed }: Stack, { modules }: Search): Step | undefined {
  const module = modules.at(file);
  const offset = (module?.lines.startOf(line) ?? 0) + column - 1;
  const node = module?.nodes.findLast((each) => contains(each, offset));
  if (!module || !node || module.lines.lineAt(node.start) !== line) return undefined;
  const inner = [node, ...ancestorsOf(node, module)].find(
    (each) => /^(?:Call|New)Expression$|Statement$|Declaration$/.test(each.type) || isFunction(each),
  );
  const whole = inner && /^(?:Call|New|Throw|Return|Expression|Variable)/.test(inner.type) ? inner : node;
  return { module, node, whole, line, isFramed: framed?.file === file && framed.line === line };
}

function routeOf(stack: Stack, search: Search): Route {
  const steps: Step[] = [];
  // An error in the test's own callback says nothing against the code that called that.
  if (!stack.call && stack.frames[0]?.file === search.test.path) return { call: undefined, steps };
  for (const frame of stack.frames.filter(({ file }) => search.imported.some((node) => node.file === file))) {
    const step = steps.length < stack.mostSteps && stepAt(frame, stack, search);
    if (!step) break;
    // A recursion, or the `forEach` around the last step.
    const isShown = ({ module, node }: Step): boolean =>
      module === step.module && contains(step.whole, node.start);
    if (!steps.some(isShown)) steps.push(step);
  }
  return { call: stack.call, steps };
}

/** The statement before the one that these ancestors are of, in the same block. */
function statementBefore(ancestors: readonly Node[]): Node | undefined {
  const index = ancestors.findIndex((each) => each.type === 'BlockStatement' || isFunction(each));
  const block = ancestors[index];
  return block?.type === 'BlockStatement'
    ? block.body[block.body.findIndex((each) => each === ancestors[index - 1]) - 1]
    : undefined;
}

/** The first line of the function around a node, other than a callback. */
function headOf(node: Node, module: Module): number[] {
  const routine = routineAround(node, module);
  return routine ? [module.lines.lineAt(routine.start)] : [];
}

/** A step's line and its conditions, and then what there is room for: its call, its variables, the statement before it and its function's head. */
function passageOf(says: string, step: Step, most: number): Passage {
  const { module, node, whole, line, isFramed } = step;
  const around = ancestorsOf(node, module);
  const passages = passagesOf(says, [step], most);
  const addIfNear = (lines: number[]): void => {
    if (lines.every((each) => line - REACH <= each && each <= module.lines.lineAt(whole.end)))
      addIfRoom(passages, module, lines, most);
  };
  addIfNear(codeLinesOf(whole, module));
  // An error is thrown for what its condition reads.
  const test =
    around.some(({ type }) => type === 'ThrowStatement') &&
    around.find((each) => each.type === 'IfStatement')?.test;
  for (const binding of bindingsReadIn(test || whole, module)) {
    const definition =
      binding.kind === 'variable' && binding.scope.routine ? definitionOf(binding, module) : [];
    if (definition.length <= MOST_LINES_OF_ASIDE) addIfNear(definition);
  }
  const previous = statementBefore(around);
  const before = previous ? codeLinesOf(previous, module) : [];
  if (before.length <= MOST_LINES_OF_ASIDE) addIfNear(before);
  addIfNear(headOf(node, module));
  const [passage] = passages as [Passage];
  if (isFramed && [...passage.lines].every((each) => each >= line - LINES_ABOVE)) passage.lines.clear();
  return passage;
}

function nameOf(routes: readonly Route[]): string {
  const calls = routes.flatMap(({ call }) => (call ? String(call) : []));
  return calls.length === 0 ? 'The error' : `${calls.length > 1 ? 'Calls' : 'Call'} ${listOf(calls, 5)}`;
}

/** The steps as a tree, the innermost first, so that what several calls share is told once. */
function outline(routes: readonly Route[], depth = 0): { says: string; step: Step }[] {
  const branches = new Map<Node, Route[]>();
  for (const route of routes) if (route.steps[depth]) addTo(branches, route.steps[depth].node, route);
  if (branches.size > MOST_BRANCHES) return [];
  return [...branches.values()].flatMap((branch) => {
    const name = nameOf(branch);
    const says =
      depth === 0
        ? `${name} came by way of`
        : branch.length === routes.length
          ? 'which was reached from'
          : `${name} got there from`;
    // Below a fork, "there" would be in doubt.
    const below = depth === 0 || branches.size === 1 ? outline(branch, depth + 1) : [];
    return [{ says, step: branch[0]?.steps[depth] as Step }, ...below];
  });
}

/** The calls that an overflowed stack has over and over, with the exits that might have ended them. */
function cycleExcerpt(stack: Stack, search: Search): Excerpt | undefined {
  const byPlace = new Map<string, Frame[]>();
  for (const frame of stack.frames) addTo(byPlace, `${frame.file}:${frame.line}:${frame.column}`, frame);
  const steps = [...byPlace.values()].flatMap(([frame, again]) =>
    frame && again && search.imported.some(({ file }) => file === frame.file)
      ? (stepAt(frame, stack, search) ?? [])
      : [],
  );
  if (steps.length === 0 || steps.length > LONGEST_CYCLE) return undefined;
  const most = search.mostLines - steps.length * EXTRA_ROWS_OF_STEP;
  const passages = passagesOf('The same calls are made over and over at', steps, most);
  for (const { module, node } of steps) addIfRoom(passages, module, headOf(node, module), most);
  return passages;
}

/** Whether a step may have failed on what its function was given, and so by the fault of the caller. */
function readsParameter({ module, node, whole }: Step): boolean {
  const around = routineAround(node, module);
  const parameters = module.model.routines.find((each) => each.node === around)?.parameters ?? [];
  const test = ancestorsOf(node, module).find((each) => each.type === 'IfStatement')?.test;
  const spans = whole.type === 'ThrowStatement' && test ? [whole, test] : [whole];
  return parameters.some(({ uses }) => uses.some(({ start }) => spans.some((span) => contains(span, start))));
}

export function stackExcerpt(stacks: readonly Stack[], search: Search): Excerpt | undefined {
  if (stacks[0]?.overflows) return cycleExcerpt(stacks[0], search);
  const steps = outline(stacks.map((stack) => routeOf(stack, search)));
  const most = Math.min(MOST_LINES, search.mostLines - steps.length * EXTRA_ROWS_OF_STEP);
  const excerpt: Excerpt = [];
  for (const [index, { says, step }] of steps.entries()) {
    const left = most - sizeOf(excerpt);
    const passage = passageOf(says, step, Math.min(MOST_LINES_OF_STEP, left / (steps.length - index)));
    const shown = excerpt.flatMap(({ module, lines }) => (module === step.module ? [...lines] : []));
    for (const line of shown) if (line !== step.line) passage.lines.delete(line);
    if (passage.lines.size > left) break;
    excerpt.push(passage);
    // Vitest lists an error's further frames itself, so the caller is shown only if it may be at fault.
    if (passage.lines.size > 0 && !stacks[0]?.call && !readsParameter(step)) break;
  }
  return sizeOf(excerpt) > 0 ? excerpt : undefined;
}
