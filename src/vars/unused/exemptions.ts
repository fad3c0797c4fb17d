import type { Node } from 'oxc-parser';
import type { SourceFile } from '../../source/load.js';
import { specialsScopeOf } from '../../source/scope/lookup.js';
import { writes } from '../../source/scope/model.js';
import type { Binding, Declaration, ScopeModel } from '../../source/scope/model.js';
import { decoratorsOf, hasDeclareModifier } from '../../source/scope/nodes.js';
import { classTemplateReader } from './class-templates.js';
import { readDirectives } from './directives.js';
import { isPlatformName } from './platform-names.js';
import { isHandedOnAsThis } from './regions.js';
import type { Settings } from './settings.js';
import type { Surroundings } from './surroundings.js';
import { readToolComments } from './tool-comments.js';

/** Whether code elsewhere may use the binding, or nothing is meant to. No option changes this. */
export function isBeyondQuestion(binding: Binding): boolean {
  return binding.exported || binding.declarations.some(({ formal }) => formal);
}

function isGlobal({ scope }: Binding, model: ScopeModel): boolean {
  return scope === model.root && model.moduleKind === 'script';
}

/** `for (const key in object) return true` asks only whether there is any. */
function isEmptinessTest(loop: Node | undefined): boolean {
  if (loop?.type !== 'ForInStatement' && loop?.type !== 'ForOfStatement') return false;
  const statements = loop.body.type === 'BlockStatement' ? loop.body.body : [loop.body];
  return statements.length === 1 && statements[0]?.type === 'ReturnStatement';
}

/** In sloppy mode, assigning to a parameter also changes `arguments`. */
function isWrittenForArguments({ kind, scope, uses }: Binding, model: ScopeModel): boolean {
  if (kind !== 'parameter' || scope.strict || !uses.some(writes)) return false;
  return model.specials.some((use) => use.name === 'arguments' && specialsScopeOf(use.scope) === scope);
}

/** In `(item, index) in list`, the item cannot be left out while the index is wanted. */
function holdsPlaceInLoop({ scope, declarations: [{ id, loop, slot }] }: Binding): boolean {
  if (scope.kind !== 'template' || !loop || slot) return false;
  const aliases = [...(scope.bindings?.values() ?? [])].flat();
  return aliases.some(({ uses, declarations }) => uses.length > 0 && declarations[0].id.start > id.start);
}

function byLanguage(binding: Binding, model: ScopeModel): string | undefined {
  const { kind, name, scope, declarations, uses } = binding;
  const reachedBy = model.dynamicallyReached.get(binding);
  if (reachedBy) return `${reachedBy} can reach it`;
  if (isWrittenForArguments(binding, model)) return 'arguments can reach it';
  if (isHandedOnAsThis(binding, model)) return 'a static initializer hands it on';
  const isDecorated = ({ node }: Declaration): boolean =>
    node.type !== 'TSParameterProperty' && decoratorsOf(node).length > 0;
  if (kind !== 'parameter' && declarations.some(isDecorated)) return 'its decorator receives it';
  const isInEmptinessTest =
    declarations.some(({ slot, loop }) => !slot && isEmptinessTest(loop)) ||
    uses.some((use) => isEmptinessTest(model.loopWrites.get(use)));
  if (isInEmptinessTest) return 'its loop only tests for an entry';
  if (holdsPlaceInLoop(binding)) return 'a later name of its loop is used';
  if (scope.ambient && scope.routine) return 'the body of an ambient function never runs';
  const isAmbient = declarations.some(({ node, statement }) => hasDeclareModifier(statement ?? node));
  const augments = (kind === 'type' || kind === 'namespace') && isPlatformName(name);
  return isGlobal(binding, model) && (isAmbient || augments) ? 'it declares a global' : undefined;
}

// `search` leaves `lastIndex` alone, where `test` would trip over a pattern's `g` flag.
function matches(name: string, pattern: RegExp | undefined): boolean {
  return pattern !== undefined && name.search(pattern) >= 0;
}

function byName({ name, kind, declarations, uses }: Binding, settings: Settings): string | undefined {
  const listed = settings.names.get(name);
  if (listed === false) return undefined;
  if (listed || settings.namePatterns.some((pattern) => matches(name, pattern))) return 'ignoreVars';
  if (settings.ignoreUnderscored && /^#?_/.test(name)) return 'ignoreUnderscored';
  const option =
    kind === 'parameter'
      ? 'argsIgnorePattern'
      : kind === 'catch-binding'
        ? 'caughtErrorsIgnorePattern'
        : 'varsIgnorePattern';
  if (matches(name, settings.patterns[option])) return option;
  const isElement = [...declarations, ...uses].some(({ slot }) => slot?.inArray);
  return isElement && matches(name, settings.patterns.destructuredArrayIgnorePattern)
    ? 'destructuredArrayIgnorePattern'
    : undefined;
}

function precedesUsedParameter(binding: Binding): boolean {
  if (binding.declarations[0].slot) return false;
  const parameters = binding.scope.routine?.parameters ?? [];
  // As in ESLint, a write or a default value is use enough for this.
  const lastUsed = parameters.findLast(
    (later) => later.uses.length > 0 || later.declarations[0].defaultValue || isBeyondQuestion(later),
  );
  return lastUsed !== undefined && lastUsed.declarations[0].id.start > binding.declarations[0].id.start;
}

function hasStaticBlock({ node }: Declaration): boolean {
  return node.type === 'ClassDeclaration' && node.body.body.some(({ type }) => type === 'StaticBlock');
}

function byForm(binding: Binding, settings: Settings, model: ScopeModel): string | undefined {
  const { kind, declarations, uses } = binding;
  const { statement } = declarations[0];
  if (settings.vars === 'local' && isGlobal(binding, model)) return 'vars: local';
  if (kind === 'catch-binding' && settings.caughtErrors === 'none') return 'caughtErrors: none';
  if (kind === 'parameter' && settings.args === 'none') return 'args: none';
  if (kind === 'parameter' && settings.args === 'after-used' && precedesUsedParameter(binding))
    return 'args: after-used';
  if (settings.ignoreRestSiblings && [...declarations, ...uses].some(({ slot }) => slot?.besideRest))
    return 'ignoreRestSiblings';
  if (
    settings.ignoreUsingDeclarations &&
    statement?.type === 'VariableDeclaration' &&
    statement.kind.endsWith('using')
  )
    return 'ignoreUsingDeclarations';
  return settings.ignoreClassWithStaticInitBlock && declarations.some(hasStaticBlock)
    ? 'ignoreClassWithStaticInitBlock'
    : undefined;
}

/** Makes the function that says why an unused binding of this file is not to be reported, if it is not. */
export function exemptionsFor(
  source: SourceFile,
  settings: Settings,
  surroundings: Surroundings,
): (binding: Binding) => string | undefined {
  const { model, program } = source;
  const byDirective = readDirectives(source);
  const byToolComment = readToolComments(source);
  const byClassTemplate = classTemplateReader(source, surroundings);
  const selected = settings.selectors.map((selector) => selector(program));
  const isSelected = ({ id }: Declaration): boolean => selected.some((covers) => covers(id.start));
  return (binding) =>
    byLanguage(binding, model) ??
    byClassTemplate(binding) ??
    byName(binding, settings) ??
    byForm(binding, settings, model) ??
    byDirective(binding) ??
    byToolComment(binding) ??
    (binding.declarations.some(isSelected) ? 'ignoreSelectors' : undefined);
}
