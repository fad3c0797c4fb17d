// Finds where the source calls what the test has put a mock in the place of.
import type { Node } from 'oxc-parser';
import type { Binding } from '../../source/scope/model.js';
import { isFunction, keyName, unwrap } from '../../source/scope/nodes.js';
import type { MockLeads } from '../leads.js';
import { isBuiltInMethod } from './built-in-methods.js';
import { addIfRoom, type Excerpt, linesAround, passagesOf, type Place } from './excerpt.js';
import { locate } from './locate.js';
import { ancestorsOf, type Module, patternOf } from './modules.js';
import type { Search } from './search.js';

const MOST_PLACES = 3;

/** The name that a call goes by: `save` in `save()`, `store.save()` and `save.call(this)`. */
function nameCalledBy(node: Node): Node | undefined {
  if (node.type !== 'CallExpression') return undefined;
  let callee = unwrap(node.callee);
  if (
    callee.type === 'MemberExpression' &&
    /^(?:call|apply)$/.test(keyName(callee.property, callee.computed) ?? '')
  )
    callee = unwrap(callee.object);
  return callee.type === 'MemberExpression' && !callee.computed ? callee.property : callee;
}

function callsWhere(module: Module, isWanted: (name: Node) => boolean): Place[] {
  return module.nodes.flatMap((node) => {
    const name = nameCalledBy(node);
    return name?.type === 'Identifier' && isWanted(name) ? [{ module, node }] : [];
  });
}

function callsOf({ uses }: Binding, module: Module): Place[] {
  return callsWhere(module, ({ start }) => uses.some((use) => use.start === start));
}

/** The module's own name for the function that a place is in. */
function functionAround({ module, node }: Place): Binding | undefined {
  const around = ancestorsOf(node, module).find(isFunction);
  const declarations = around && [around, module.parents.get(around)];
  return module.model.bindings.find(
    ({ kind, declarations: [first] }) => kind !== 'parameter' && declarations?.includes(first.node),
  );
}

function excerptOf(says: string, places: Place[], mostLines: number): Excerpt | undefined {
  if (places.length === 0 || places.length > MOST_PLACES) return undefined;
  const passages = passagesOf(says, places, mostLines);
  // Whether the call is made often depends on when the function around it is called.
  for (const { module, node } of places) {
    const around = functionAround({ module, node });
    if (!around) continue;
    const head = module.lines.lineAt((around.declarations.at(-1) as Binding['declarations'][0]).id.start);
    addIfRoom(passages, module, [head], mostLines);
    addIfRoom(passages, module, callsOf(around, module).flatMap(linesAround), mostLines);
  }
  return passages;
}

export function mockExcerpt({ names, takenBy }: MockLeads, search: Search): Excerpt | undefined {
  const { modules, imported, mostLines } = search;
  const taker = takenBy && locate(takenBy, search);
  const written =
    takenBy &&
    (taker?.routine.node as { params: Node[] } | undefined)?.params.filter(
      (each) => each.type !== 'Identifier' || each.name !== 'this',
    )[takenBy.position];
  const parameter = taker?.routine.parameters.find(
    ({ declarations: [{ id }] }) => id.start === written?.start,
  );
  if (taker && parameter) {
    const says = `${takenBy.name} takes the mock as ${parameter.name}, and can call it at`;
    const excerpt = excerptOf(says, callsOf(parameter, taker.module), mostLines);
    if (excerpt) return excerpt;
  }
  const [name, other] = names.filter((each) => !isBuiltInMethod(each) && !(each in console));
  if (name === undefined || other !== undefined) return undefined;
  const places = modules
    .holding(patternOf(name), imported)
    .flatMap((module) => callsWhere(module, (called) => keyName(called) === name));
  return excerptOf(`A function named ${name} is called at`, places, mostLines);
}
