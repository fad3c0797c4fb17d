import type { Node } from 'oxc-parser';
import { childKeys } from '../syntax/oxc.js';
import type { Syntax } from '../syntax/parse.js';
import { docReferences } from './doc-references.js';
import { classHandlers } from './handlers/classes.js';
import { expressionHandlers } from './handlers/expressions.js';
import { functionHandlers } from './handlers/functions.js';
import { moduleHandlers } from './handlers/modules.js';
import { hasExportList, namespaceHandlers } from './handlers/namespaces.js';
import { hasUseStrict, statementHandlers } from './handlers/statements.js';
import { typeHandlers } from './handlers/types.js';
import { lookUp, visibleValues } from './lookup.js';
import type { Binding, Reference, Scope, ScopeModel } from './model.js';
import { membersBehindThis, resolvePrivateMembers } from './private-members.js';
import { createScope, Walk } from './walk.js';
import type { WalkSetup } from './walk.js';

const handlers = new Map(
  Object.entries({
    ...expressionHandlers,
    ...statementHandlers,
    ...functionHandlers,
    ...classHandlers,
    ...typeHandlers,
    ...namespaceHandlers,
    ...moduleHandlers,
  }),
) as WalkSetup['handlers'];

const SPECIALS = new Set(['this', 'arguments', 'super', 'new.target']);
const COMMONJS_GLOBALS = new Set(['require', 'module', 'exports']);

/** Ties a reference to what it names. Gives false if nothing in the file declares it. */
export function resolve(reference: Reference): boolean {
  const found = lookUp(reference, reference.scope);
  for (const binding of found) binding.uses.push(reference);
  reference.binding = found[0];
  return found.length > 0;
}

function findDynamicallyReached(walk: Walk): Map<Binding, string> {
  const reached = new Map<Binding, string>();
  const reach = (bindings: Binding[], by: string): void => {
    for (const binding of bindings) reached.set(binding, by);
  };
  for (const scope of walk.computedOnThis) reach(membersBehindThis(scope), 'this[key]');
  for (const scope of walk.scopes)
    if (scope.kind === 'with') reach(visibleValues(scope, scope.start), 'with');
  // The last call in a scope sees all that the earlier ones do.
  const evals = new Map(
    walk.evalCalls.filter((call) => !call.binding).map((call) => [call.scope, call.start]),
  );
  for (const [scope, start] of evals) reach(visibleValues(scope, start), 'eval');
  return reached;
}

function createRoot({ text, program, language }: Syntax): Scope {
  const root = createScope('file', { start: 0, end: text.length }, undefined);
  root.strict = program.sourceType === 'module' || hasUseStrict(program.body);
  root.ambient = language.dialect === 'dts';
  root.exportsAll = root.ambient && !hasExportList(program.body);
  return root;
}

/** Builds the scopes, bindings and references of one file, in one pass over its syntax tree. */
export function buildScopeModel(syntax: Syntax, onNode?: (node: Node) => void): ScopeModel {
  const { program } = syntax;
  const root = createRoot(syntax);
  const walk = new Walk({ handlers, childKeys: childKeys(), onNode });
  walk.scopes.push(root);
  walk.trace(program);
  walk.run(program.body, { scope: root, region: undefined });

  const references: Reference[] = [];
  const specials: Reference[] = [];
  let isCommonJs = syntax.language.moduleKind === 'commonjs' || program.sourceType === 'commonjs';
  for (const reference of walk.references) {
    reference.circular = walk.circularStarts.has(reference.start);
    const isDeclared = resolve(reference);
    isCommonJs ||= !isDeclared && COMMONJS_GLOBALS.has(reference.name);
    (!isDeclared && SPECIALS.has(reference.name) ? specials : references).push(reference);
  }
  for (const use of walk.members) use.circular = walk.circularStarts.has(use.start);
  for (const [region, target] of walk.assignedFunctions) region.binding = target.binding;

  const { scopes, regions, routines, bindings, members, jsx } = walk;
  const inDocs = docReferences(syntax, { scopes, regions, root });
  const privateInDocs = inDocs.filter(({ name }) => name.startsWith('#'));
  resolvePrivateMembers(
    [...members, ...privateInDocs.map((use) => ({ ...use, object: undefined, quoted: false }))],
    bindings,
  );
  return {
    moduleKind: program.sourceType === 'module' ? 'module' : isCommonJs ? 'commonjs' : 'script',
    root,
    scopes,
    routines,
    bindings,
    references,
    docReferences: inDocs.filter(resolve),
    members,
    specials,
    jsx,
    dynamicallyReached: findDynamicallyReached(walk),
  };
}
