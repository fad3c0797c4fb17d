// Shows the function under test, if it is short.
import type { Node } from 'oxc-parser';
import { type Binding, contains, type Use, writes } from '../../source/scope/model.js';
import { isFunction, keyName, unwrap } from '../../source/scope/nodes.js';
import type { Callable, Leads } from '../leads.js';
import { CHANGES_ITS_OBJECT, isBuiltInMethod } from './built-in-methods.js';
import {
  addIfRoom,
  bindingsReadIn,
  closingLinesOf,
  codeLinesOf,
  definitionOf,
  type Excerpt,
  identifierAt,
  type Passage,
  passagesOf,
  sizeOf,
} from './excerpt.js';
import { bodyOf, locate, locateBinding, type Located, startOf } from './locate.js';
import { ancestorsOf, bindingOf } from './modules.js';
import type { Search } from './search.js';
import { isNamedAfter, isWordOf } from './test-file.js';

const MOST_HELPERS = 2;
const MOST_WRITES = 5;

/** One function that stands for many, since it calls a parameter of the function that made it. */
function isWrapper({ module, routine }: Located): boolean {
  return module.model.references.some(
    ({ start, binding, access, member }) =>
      contains(routine.node, start) &&
      binding?.kind === 'parameter' &&
      !contains(routine.node, binding.declarations[0].id.start) &&
      (access === 'call' || /^(?:call|apply)$/.test(member?.name ?? '')),
  );
}

/** A test also calls helpers and the rest of the project, whose lines would only be in the way. */
function isUnderTest({ name }: Callable, located: Located, search: Search): boolean {
  if (isWrapper(located)) return false;
  if ([name.split('.').at(-1), located.routine.name].some((each) => isWordOf(search.test.name, each)))
    return true;
  // Such a method is how a test looks at what another has done.
  const looksUp = /\.(?:get|find)/.test(name) && computes(located);
  return !looksUp && isNamedAfter(located.module.path, search);
}

function nodesIn({ module, routine }: Located): Node[] {
  return module.nodes.filter(({ start }) => contains(routine.node, start));
}

/** Those of the function itself, and not of one inside it. */
function statementsOf(type: Node['type'], located: Located): Node[] {
  const { module, routine } = located;
  return nodesIn(located).filter(
    (node) => node.type === type && ancestorsOf(node, module).find(isFunction) === routine.node,
  );
}

/** None if the function has a `catch`, which may be why no error came. */
function throwsOf(located: Located): Node[] {
  return statementsOf('CatchClause', located).length > 0 ? [] : statementsOf('ThrowStatement', located);
}

/** False for a function that only hands its arguments on, or reads out a field. */
export function computes(located: Located): boolean {
  if (located.routine.parameters.length > 0 && statementsOf('ReturnStatement', located).length > 1)
    return true;
  return nodesIn(located).some((node) => {
    if (node.type === 'AssignmentExpression') return node.left.type === 'MemberExpression';
    if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression')
      return isBuiltInMethod(keyName(node.callee.property, node.callee.computed) ?? '');
    return /^(?:(?:Binary|Logical|Update)Expression|TemplateLiteral|For|While)/.test(node.type);
  });
}

/** The variable from outside a function that is its only result. */
function variableGivenBy(located: Located): Binding | undefined {
  const { module, routine } = located;
  const body = bodyOf(routine);
  const [returned, other] =
    body.type === 'BlockStatement' ? statementsOf('ReturnStatement', located) : [body];
  const result = returned?.type === 'ReturnStatement' ? returned.argument : returned;
  if (other || result?.type !== 'Identifier') return undefined;
  const binding = bindingOf(result, module);
  return binding && !contains(routine.node, binding.declarations[0].id.start) ? binding : undefined;
}

/** For a function that only reads out a variable around it: every place that sets that. */
function variableExcerpt(
  name: string,
  { name: variable, kind, uses, declarations }: Binding,
  { module }: Located,
  most: number,
): Excerpt | undefined {
  const changes = (use: Use): boolean =>
    writes(use) ||
    (use.member !== undefined && (writes(use.member) || CHANGES_ITS_OBJECT.test(use.member.name)));
  const starts = new Set([declarations[0].id, ...uses.filter(changes)].map(({ start }) => start));
  const targets = [...starts].flatMap((start) => identifierAt(start, module) ?? []);
  if (kind !== 'variable' || targets.length > MOST_WRITES) return undefined;
  const places = targets.map((target) => ({ module, node: module.parents.get(target) ?? target }));
  return passagesOf(
    `${name} gives the variable ${variable}, which is set ${places.length === 1 ? 'only ' : ''}at`,
    places,
    most,
  );
}

/** A check of the arguments that ends in a throw. It has no part in a value that was returned. */
function isGuard(statement: Node): boolean {
  if (statement.type !== 'IfStatement' || statement.alternate) return false;
  const { consequent } = statement;
  return (consequent.type === 'BlockStatement' ? consequent.body[0] : consequent)?.type === 'ThrowStatement';
}

/** All of a function, or all but its guards. Undefined if that is more than `most` lines. */
function passageOf({ module, routine }: Located, name: string, most: number): Passage | undefined {
  const body = bodyOf(routine);
  const whole = codeLinesOf({ start: startOf(routine), end: routine.node.end }, module);
  const guards = body.type === 'BlockStatement' && whole.length > most ? body.body.filter(isGuard) : [];
  const guarding = guards.flatMap((guard) => codeLinesOf(guard, module));
  const lines = new Set(whole.filter((line) => !guarding.includes(line)));
  const line = module.lines.lineAt(startOf(routine));
  // Closing brackets show where a block ends, and that nothing has been cut off.
  const closers = guards.length > 0 ? [] : closingLinesOf(routine.node, module);
  if (lines.size + closers.length <= most) for (const closer of closers) lines.add(closer);
  return lines.size > most ? undefined : { says: `${name} is defined at`, module, places: [line], lines };
}

/** A number, a text, a pattern or a table of those, and not a cache or a piece of state. */
function isConstant({ declarations: [{ node, statement }] }: Binding): boolean {
  const isConst = statement?.type === 'VariableDeclaration' && statement.kind === 'const';
  const value = node.type === 'VariableDeclarator' && node.init ? unwrap(node.init) : undefined;
  return isConst && /Literal$|^(?:Array|Object|Binary|Unary)Expression$/.test(value?.type ?? '');
}

/** The function with the constants that it reads, if there is room. */
function definitionPassages(name: string, located: Located, most: number): Passage[] {
  const { module, routine } = located;
  const passage = passageOf(located, name, most);
  if (!passage) return [];
  for (const binding of bindingsReadIn(routine.node, module).filter(isConstant))
    addIfRoom([passage], module, definitionOf(binding, module), most);
  return [passage];
}

/** The function, and as many of its helpers as there is room for. */
export function bodyExcerpt(name: string, located: Located, search: Search): Excerpt | undefined {
  const { module, routine } = located;
  const excerpt = definitionPassages(name, located, search.mostLines);
  if (excerpt.length === 0) return undefined;
  // For one that only hands over, its own module has the work, and another only a dispatcher.
  const handsOver = !computes(located);
  const helpers = bindingsReadIn(routine.node, module).flatMap((binding) => {
    const helper = locateBinding(binding, module, search);
    const isWanted = helper && helper.routine !== routine && (!handsOver || helper.module === module);
    return isWanted && computes(helper) ? [{ helper, called: binding.name }] : [];
  });
  // A check such as `isString` is short enough to fit, but seldom at fault where another helper does the work.
  const workers = helpers.filter(({ called }) => !/^(?:is|has)[A-Z]/.test(called));
  for (const { helper, called } of (workers.length > 0 ? workers : helpers).slice(0, MOST_HELPERS)) {
    const passages = definitionPassages(called, helper, search.mostLines - sizeOf(excerpt));
    excerpt.push(...passages.map((passage) => ({ ...passage, isOptional: true })));
  }
  return handsOver && excerpt.length === 1 ? undefined : excerpt;
}

/** Where an error was expected, this gives the lines of the function that throw. */
export function functionExcerpt(
  { functions = [], lacksThrow, expected }: Leads,
  search: Search,
): Excerpt | undefined {
  for (const callable of functions) {
    const located = locate(callable, search);
    if (!located || !isUnderTest(callable, located, search)) continue;
    // A table of tests calls many functions by one name, such as `fn`.
    const own = located.routine.name ?? '';
    const isAlias = /^[\w$]+$/.test(callable.name) && /^[\w$]+$/.test(own) && own !== callable.name;
    const name = isAlias ? `${callable.name}, which is ${own},` : callable.name;
    // An expected message leads to its own throw, and any other would be beside the point.
    const throws = (lacksThrow && !expected?.value ? throwsOf(located) : []).map((node) => ({
      module: located.module,
      node,
    }));
    if (throws.length > 0) return passagesOf(`${name} can throw at`, throws, search.mostLines);
    const variable = computes(located) ? undefined : variableGivenBy(located);
    // A later candidate must not stand in for one that shows nothing: it would look like the culprit.
    return variable
      ? variableExcerpt(name, variable, located, search.mostLines)
      : bodyExcerpt(name, located, search);
  }
  return undefined;
}
