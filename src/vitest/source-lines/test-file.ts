// What the failing test's own file says: which module it is about, and which values it brings itself.
import { basename, dirname } from 'node:path';
import type { Node } from 'oxc-parser';
import { dottedPath, isFunction } from '../../source/scope/nodes.js';
import { ancestorsOf, type Module, valueOf } from './modules.js';
import type { Search } from './search.js';

const DECLARES_TEST = /^(?:test|it|describe|suite)$/;

/** `shopping-cart` for `shoppingCart.test.ts`, `shopping_cart.ts` and `shopping-cart/index.ts`. */
function topicOf(path: string): string {
  const [stem = ''] = basename(path).split('.');
  const name = stem === 'index' ? basename(dirname(path)) : stem;
  return name.replace(/(?<=[a-z])(?=[A-Z])|_/g, '-').toLowerCase();
}

/** Whether the test file is named after the module. `cartAsync.test.ts` is after `cart.ts`, unless there is a `cartAsync.ts`. */
export function isNamedAfter({ path }: Module, { test, imported }: Search): boolean {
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
