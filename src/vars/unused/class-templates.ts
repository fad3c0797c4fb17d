import { dirname, resolve } from 'node:path';
import type { Node } from 'oxc-parser';
import type { SourceFile } from '../../source/load.js';
import type { Binding, Scope } from '../../source/scope/model.js';
import { dottedPath, keyName, stringValue, unwrap } from '../../source/scope/nodes.js';
import type { Surroundings } from './surroundings.js';

/** The text in which a framework may name a class's members. Undefined stands for text that cannot be read. */
type Texts = (string | undefined)[];
type ReadFile = (url: string) => string | undefined;

/** The options of Angular's `@Component` and `@Directive` that name members. */
const NAMING_OPTIONS = new Set(['template', 'host', 'inputs', 'outputs']);
const WORD = /[\w$\u0080-\uffff]+/g;

function stringsIn(value: Node | null): Texts {
  const node = value && unwrap(value);
  if (node?.type === 'ArrayExpression') return node.elements.flatMap(stringsIn);
  if (node?.type === 'ObjectExpression') return node.properties.flatMap(stringsIn);
  if (node?.type === 'Property') return stringsIn(node.value);
  if (node?.type === 'BinaryExpression') return [node.left, node.right].flatMap(stringsIn);
  return node?.type === 'Literal' ? [String(node.value)] : [stringValue(node ?? undefined)];
}

function textsOfOption(name: string | undefined, value: Node, readFile: ReadFile): Texts {
  if (name === 'templateUrl') return stringsIn(value).map((url) => url && readFile(url));
  if (name === 'queries' && value.type === 'ObjectExpression')
    return value.properties.map((query) => ('key' in query ? keyName(query.key, query.computed) : undefined));
  return NAMING_OPTIONS.has(name ?? '') ? stringsIn(value) : [];
}

function textsOfDecorator(decorator: Node, readFile: ReadFile): Texts {
  const call = decorator.type === 'Decorator' ? decorator.expression : undefined;
  if (call?.type !== 'CallExpression' || !call.arguments[0]) return [];
  const options = unwrap(call.arguments[0]);
  const unseen = /^(Component|Directive)$/.test(dottedPath(call.callee)?.at(-1) ?? '') ? [undefined] : [];
  if (options.type !== 'ObjectExpression') return unseen;
  return options.properties.flatMap((option) =>
    'key' in option ? textsOfOption(keyName(option.key, option.computed), option.value, readFile) : unseen,
  );
}

/** Any word counts, since the template's language is not parsed. */
function wordsOf(texts: Texts): Set<string> | undefined {
  if (texts.includes(undefined)) return undefined;
  return new Set(texts.flatMap((text) => text?.replace(/<!--[^]*?(-->|$)|\xa0/g, ' ').match(WORD) ?? []));
}

/** Makes the function that says how a class's template or host bindings may use a `private` member, if they may. */
export function classTemplateReader(
  { model, path }: SourceFile,
  surroundings: Surroundings,
): (binding: Binding) => string | undefined {
  const readFile: ReadFile = (url) => surroundings.templateAt(resolve(dirname(path), url));
  const wordsByClass = new Map<Scope, Set<string> | undefined>();
  return ({ kind, name, scope }) => {
    const decorators = model.classDecorators.get(scope);
    if (!decorators || kind !== 'private-member' || name.startsWith('#')) return undefined;
    if (!wordsByClass.has(scope))
      wordsByClass.set(scope, wordsOf(decorators.flatMap((node) => textsOfDecorator(node, readFile))));
    const words = wordsByClass.get(scope);
    if (!words) return "its class's template cannot be read";
    return words.has(name) ? "its class's template or decorator names it" : undefined;
  };
}
