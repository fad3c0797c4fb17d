import type { Node } from 'oxc-parser';
import { childKeys } from '../syntax/oxc.js';
import type { Syntax } from '../syntax/parse.js';
import { docImports } from './doc-imports.js';
import { docReferences } from './doc-references.js';
import { classHandlers } from './handlers/classes.js';
import { expressionHandlers } from './handlers/expressions.js';
import { functionHandlers } from './handlers/functions.js';
import { moduleHandlers } from './handlers/modules.js';
import { hasExportList, namespaceHandlers } from './handlers/namespaces.js';
import { hasUseStrict, statementHandlers } from './handlers/statements.js';
import { templateHandlers } from './handlers/templates.js';
import { typeHandlers } from './handlers/types.js';
import { lookUp, visibleValues } from './lookup.js';
import type { Binding, Place, Reference, Scope, ScopeModel, Use } from './model.js';
import { membersReachedBy } from './indirect-reads.js';
import { resolvePrivateMembers } from './private-members.js';
import { createReference, createScope, Walk } from './walk.js';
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
    ...templateHandlers,
  }),
) as WalkSetup['handlers'];

const SPECIALS = new Set(['this', 'arguments', 'super', 'new.target']);
const READ_BY = { key: 'this[key]', copy: 'a copy of the object', string: 'a call with its name' };
const COMMONJS_GLOBALS = ['require', 'module', 'exports'];

/** Ties a reference to what it names. Gives false if nothing in the file declares it. */
function resolve(reference: Reference): boolean {
  const found = lookUp(reference, reference.scope);
  if (found.length === 0) return false;
  for (const binding of found) {
    // A push would reserve room for 17, and most names are used once.
    if (binding.uses.length === 0) binding.uses = [reference];
    else binding.uses.push(reference);
  }
  reference.binding = found[0];
  return true;
}

/** Adds a use that compiling would add, as of a JSX factory. Gives false if the name is not declared. */
export function addImplicitUse(name: string, at: Place & { start: number }): boolean {
  return resolve(createReference(name, at.start, at, 'read'));
}

function resolveAll(found: readonly Reference[]): {
  references: Reference[];
  specials: Reference[];
  globals: Set<string>;
} {
  const sorted = { references: [] as Reference[], specials: [] as Reference[], globals: new Set<string>() };
  for (const reference of found) {
    if (resolve(reference)) sorted.references.push(reference);
    else if (SPECIALS.has(reference.name)) sorted.specials.push(reference);
    else {
      sorted.references.push(reference);
      sorted.globals.add(reference.name);
    }
  }
  return sorted;
}

function markCircular(uses: readonly Use[], starts: ReadonlySet<number>): void {
  if (starts.size > 0) for (const use of uses) use.circular = starts.has(use.start);
}

function moduleKindOf({ program, language }: Syntax, globals: ReadonlySet<string>): ScopeModel['moduleKind'] {
  if (program.sourceType !== 'script') return program.sourceType;
  return language.moduleKind ?? (COMMONJS_GLOBALS.some((name) => globals.has(name)) ? 'commonjs' : 'script');
}

function findDynamicallyReached(walk: Walk): Map<Binding, string> {
  const reached = new Map<Binding, string>();
  const reach = (bindings: Binding[], by: string): void => {
    for (const binding of bindings) reached.set(binding, by);
  };
  if (walk.scopes.some((scope) => scope.privateMembers)) {
    for (const read of walk.indirectReads) reach(membersReachedBy(read), READ_BY[read.by]);
  }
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
  const { program, conventions } = syntax;
  const root = createRoot(syntax);
  const walk = new Walk({ handlers, childKeys: childKeys(), onNode });
  walk.scopes.push(root);
  walk.trace(program);
  // TypeScript reads JSDoc's imports in JavaScript only.
  const imported = syntax.language.dialect === 'jsx' ? docImports(syntax.comments) : [];
  walk.run([...imported, ...program.body], { scope: root, region: undefined });
  conventions?.adjust(walk, root);

  const { references, specials, globals } = resolveAll(walk.references);
  markCircular(walk.references, walk.circularStarts);
  markCircular(walk.members, walk.circularStarts);
  for (const [region, target] of walk.assignedFunctions) region.binding = target.binding;

  const { scopes, regions, routines, bindings, members, jsx, classDecorators, loopWrites } = walk;
  const inDocs = docReferences(syntax, { scopes, regions, root });
  resolvePrivateMembers(members.concat(inDocs.members), bindings, classDecorators);
  const dynamicallyReached = findDynamicallyReached(walk);
  for (const binding of conventions ? bindings : []) {
    const reacher = conventions?.reacherOf(binding, globals);
    if (reacher) dynamicallyReached.set(binding, reacher);
  }
  return {
    moduleKind: moduleKindOf(syntax, globals),
    root,
    scopes,
    routines,
    bindings,
    references,
    docReferences: inDocs.references.filter(resolve),
    members,
    specials,
    jsx,
    classDecorators,
    loopWrites,
    dynamicallyReached,
  };
}
