// Which texts in the source may be secrets. Vitest would not have printed these lines, so doubt means masking.
import type { Node } from 'oxc-parser';
import { holdsSecretName } from '../../explain/values/secret-names.js';
import { concealSecrets } from '../../explain/values/secrets.js';
import { isFunction } from '../../source/scope/nodes.js';
import { ancestorsOf, type Module, valueOf } from './modules.js';

const SHORTEST_SECRET = 4;
const NAMES_ITS_VALUE = /Declarator$|^Property|^Assignment|^JSXAttribute/;
/** Such a field of a lexer's `token` says what sort it is. */
const IS_SORT = /\b(?:type|kind)\s*(?::|[!=]==?)\s*$/;

/** The name of a header or a cookie, which is no secret though its value is. */
const IS_LOOKUP = /(?:[hH]eaders|[cC]ookies)\.(?:get|has)\(\s*$/;

/** The name of the function whose result an expression is part of. */
function nameOfReturner(around: readonly Node[], { model }: Module): string {
  const end = around.findIndex((node) => isFunction(node) || node.type.endsWith('Statement'));
  const isReturned =
    around[end]?.type === 'ReturnStatement' || around[end]?.type === 'ArrowFunctionExpression';
  const owner = isReturned ? around.find(isFunction) : undefined;
  return model.routines.find(({ node }) => node === owner)?.name ?? '';
}

export function isSecretText(node: Node, module: Module): boolean {
  const text = valueOf(node);
  if (typeof text !== 'string' || text.trim().length < SHORTEST_SECRET) return false;
  if (concealSecrets(undefined, text) !== undefined) return true;

  const ancestors = ancestorsOf(node, module);
  const end = ancestors.findIndex(
    (each) => isFunction(each) || /Statement$|^SwitchCase|Declaration$/.test(each.type),
  );
  const around = ancestors.slice(0, end + 1);
  const before = (outer: Node, inner: Node): string => module.text.slice(outer.start, inner.start);
  const nearest = around.find(({ type }) => NAMES_ITS_VALUE.test(type)) ?? (around.at(-1) as Node);
  if (IS_SORT.test(before(nearest, node)) || IS_LOOKUP.test(before(nearest, node))) return false;
  // A sentence that is passed on is a message, though one that is assigned may be a passphrase.
  const isPassed = around
    .slice(0, around.indexOf(nearest))
    .some(({ type }) => /^(?:Call|New)Expression$/.test(type));
  if (isPassed && text.trim().split(' ').length > 2) return false;

  const names = around.flatMap((each, index) =>
    NAMES_ITS_VALUE.test(each.type) ? before(each, around[index - 1] ?? node) : [],
  );
  return [before(nearest, node), ...names, nameOfReturner(ancestors, module)].some(holdsSecretName);
}
