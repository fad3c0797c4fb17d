// What the failing test's own file says: which module it is about, and which values it brings itself.
import { basename, dirname } from 'node:path';
import type { Node } from 'oxc-parser';
import { type Imported, importOf } from '../../source/scope/import-of.js';
import { type Binding, contains, type Span, writes } from '../../source/scope/model.js';
import { dottedPath, isFunction } from '../../source/scope/nodes.js';
import { identifierAt } from './excerpt.js';
import { ancestorsOf, type Module, valueOf } from './modules.js';
import type { Search } from './search.js';

const DECLARES_TEST = /^(?:test|it|describe|suite)$/;

/** `shopping-cart` for `shoppingCart.test.ts`, `shopping_cart.ts`, `shopping-cart/index.ts` and `shopping-cart/__tests__/index.ts`. */
function topicOf(path: string): string {
  const [stem = ''] = basename(path).split('.');
  const name = /^(?:index|test|spec)$/.test(stem)
    ? basename(dirname(path).replace(/[\\/](?:__tests__|tests?)$/, ''))
    : stem;
  return name.replace(/(?<=[a-z])(?=[A-Z])|_/g, '-').toLowerCase();
}

/** Whether the test file is named after the module. `cartAsync.test.ts` is after `cart.ts`, unless there is a `cartAsync.ts`. */
export function isNamedAfter(path: string, { test, imported }: Search): boolean {
  const [own, tested] = [topicOf(path), topicOf(test.path)];
  if (own === tested) return true;
  return tested.startsWith(`${own}-`) && !imported.some(({ file }) => topicOf(file as string) === tested);
}

const firstWordOf = ({ start }: Node, { text }: Module): string =>
  /^(?:await )?([\w$]*)/.exec(text.slice(start, start + 20))?.[1] ?? '';

function holdsLine({ start, end }: Node, line: number, { lines }: Module): boolean {
  return lines.lineAt(start) <= line && line <= lines.lineAt(end);
}

/** The literals that the test may have put in: those in its file, outside matchers, titles and other tests. */
export function inputsOfTest({ modules, test: { path, line } }: Search): unknown[] {
  const module = modules.at(path);
  if (!module) return [];
  const isApart = (node: Node, child: Node | undefined): boolean => {
    if (node.type !== 'CallExpression' || !child || node.callee === child) return false;
    const root = firstWordOf(node, module);
    const isMessage = node.arguments[1] === child && dottedPath(node.callee)?.[0] === 'expect';
    if (root === 'expect')
      return isMessage || (node.callee.type === 'MemberExpression' && !dottedPath(node.callee));
    const isTitle = !isFunction(child) && child.type !== 'ArrayExpression';
    return DECLARES_TEST.test(root) && (isTitle || !holdsLine(node, line, module));
  };
  return module.nodes
    .filter(
      (node) =>
        valueOf(node) !== undefined &&
        ![node, ...ancestorsOf(node, module)].some((each, index, chain) => isApart(each, chain[index - 1])),
    )
    .map(valueOf);
}

export const isWordOf = (text: string, name: string | undefined): boolean =>
  name !== undefined && name !== '' && text.split(/[^\w$]+/).includes(name);

function isTestFunction(node: Node, module: Module): boolean {
  const call = module.parents.get(node);
  return (
    isFunction(node) && call?.type === 'CallExpression' && /^(?:test|it)$/.test(firstWordOf(call, module))
  );
}

/** Where a variable or function of the test file gets its value, other than in a test. */
function sourcesOf({ declarations, uses }: Binding, module: Module): Span[] {
  const assignments = uses.filter(writes).flatMap(({ start }) => {
    const around = ancestorsOf(identifierAt(start, module) ?? module.program, module);
    return around.some((node) => isTestFunction(node, module)) ? [] : around.slice(0, 1);
  });
  return [...declarations.map(({ node }) => node), ...assignments];
}

export interface TestUses {
  /** By the names that their own modules give them. A default export has the name that the test gives it. */
  imports: Imported[];
  /** Its source, without its title. */
  code: string;
}

/** What the failing test uses, itself or through its file's helpers and hooks. */
export function usesOfTest({ modules, test: { path, line } }: Search): TestUses {
  const module = modules.at(path);
  const own = module?.nodes.findLast((node) => isTestFunction(node, module) && holdsLine(node, line, module));
  if (!module || !own) return { imports: [], code: '' };
  const imports = new Map<string, Imported>();
  const spans = new Set<Span>([own]);
  for (const span of spans) {
    for (const { start, binding, erased, member } of module.model.references) {
      if (!binding || erased || !contains(span, start)) continue;
      const imported = importOf(binding);
      const name =
        imported?.name === '*' ? member?.name : imported?.name === 'default' ? binding.name : imported?.name;
      if (imported && name) imports.set(name, { ...imported, name });
      else if (!imported && !contains(span, binding.declarations[0].id.start))
        for (const source of sourcesOf(binding, module)) spans.add(source);
    }
  }
  const code = [...spans].map(({ start, end }) => module.text.slice(start, end)).join('\n');
  return { imports: [...imports.values()], code };
}
