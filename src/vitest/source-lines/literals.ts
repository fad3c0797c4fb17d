// Finds where the source spells out a value that a failure has, or the stretch of a text that differs.
import type { Node } from 'oxc-parser';
import { preview } from '../../explain/values/preview.js';
import { keyName } from '../../source/scope/nodes.js';
import type { Leads } from '../leads.js';
import { addVariables, type Excerpt, identifierAt, passagesOf, type Place } from './excerpt.js';
import { type Module, valueOf } from './modules.js';
import type { Search } from './search.js';
import { type Side, spellingsOf } from './spellings.js';
import { inputsOfTest, isNamedAfter } from './test-file.js';

/** With more, the value is too common for any one place to mean much. */
const MOST_PLACES = 2;
const MOST_USES = 3;
const LOOKS_UP = /^(?:includes|has|get|(?:starts|ends)With|indexOf|split)$/;

/** False for a value that is only compared or looked up by, and so cannot end up in a result. */
function canFlowOut(node: Node, { parents }: Module): boolean {
  const parent = parents.get(node) as Node;
  if (parent.type === 'BinaryExpression') return parent.operator === '+' && typeof valueOf(node) !== 'number';
  if (parent.type === 'CallExpression' && parent.callee.type === 'MemberExpression')
    return !LOOKS_UP.test(keyName(parent.callee.property, parent.callee.computed) ?? '');
  if (parent.type === 'Property') return parent.value === node;
  return !/^(?:Import|Export(?:All|Named)|SwitchCase|MemberExpression|Unary|ExpressionStatement)/.test(
    parent.type,
  );
}

/** A constant says less than the few places that use it. */
function withUses(place: Place): Place[] {
  const { module, node } = place;
  const declarator = module.parents.get(node);
  const binding = module.model.bindings.find(({ declarations: [first] }) => first.node === declarator);
  const uses = (binding?.uses ?? [])
    .filter(({ access, erased }) => access === 'read' && !erased)
    .flatMap(({ start }) => identifierAt(start, module) ?? [])
    .filter((use) => canFlowOut(use, module));
  return [place, ...(uses.length <= MOST_USES ? uses.map((use) => ({ module, node: use })) : [])];
}

/** The whole of a text that is built from parts, since its other parts matter as much. */
function builtTextAround({ module, node }: Place): Place[] {
  const parent = module.parents.get(node);
  return parent?.type === 'TemplateLiteral' || parent?.type === 'BinaryExpression'
    ? [{ module, node: parent }]
    : [];
}

export function literalExcerpt(leads: Leads, side: Side, search: Search): Excerpt | undefined {
  const sought = leads[side];
  if (!sought) return undefined;
  const other = leads[side === 'received' ? 'expected' : 'received']?.value;
  // The spellings of a text's pieces share one trace.
  const searched = new Map<RegExp, Module[]>();
  for (const { trace, fits, name, isWeak } of spellingsOf(sought, side, String(other ?? ''))) {
    const modules = searched.get(trace) ?? search.modules.holding(trace, search.imported);
    searched.set(trace, modules);
    const found = modules
      .flatMap((module) =>
        module.nodes.filter((node) => fits(valueOf(node))).map((node) => ({ module, node })),
      )
      .filter(({ module, node }) => canFlowOut(node, module));
    const [longest] = found
      .map(({ node }) => valueOf(node))
      .toSorted((a, b) => String(b).length - String(a).length);
    if (longest === undefined) continue;

    const value = sought.isFragment ? sought.value : longest;
    const places = sought.isFragment ? found : found.filter(({ node }) => valueOf(node) === value);
    const isGiven = (given: unknown): boolean =>
      given === value || (typeof given === 'string' && typeof value === 'string' && given.includes(value));
    if (places.length > MOST_PLACES || inputsOfTest(search).some(isGiven)) return undefined;
    if (isWeak && !places.every(({ module }) => isNamedAfter(module.path, search))) return undefined;
    const shown = places.flatMap(withUses);
    const excerpt = passagesOf(`${name(preview(value, 60))} is written at`, shown, search.mostLines);
    addVariables(excerpt, shown.flatMap(builtTextAround), search.mostLines);
    return excerpt;
  }
  return undefined;
}
