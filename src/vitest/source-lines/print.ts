import type { Node } from 'oxc-parser';
import { type Line, styled } from '../../explain/render/lines.js';
import { reveal, truncate } from '../../explain/values/quote.js';
import { stringValue } from '../../source/scope/nodes.js';
import { isSecretName } from '../secret-names.js';
import { concealSecrets, MASK } from '../secrets.js';
import type { Excerpt, Passage } from './excerpt.js';
import { ancestorsOf, type Module } from './modules.js';

const WIDTH = 110;
const SHORTEST_SECRET = 4;

/** A text that is no sentence, and follows a secret's name in its statement or its property. */
function isSecret(node: Node, module: Module): boolean {
  const text = stringValue(node);
  if (text === undefined || text.length < SHORTEST_SECRET) return false;
  if (concealSecrets(undefined, text) !== undefined) return true;
  const ancestors = ancestorsOf(node, module);
  const owner = ancestors.find(({ type }) =>
    /Statement$|Declarator$|^SwitchCase|^Property|^AssignmentPattern|^JSXAttribute/.test(type),
  );
  const before = module.text.slice(owner?.start ?? node.start, node.start);
  return text.split(' ').length <= 2 && (before.match(/[\w-]+/g) ?? []).some(isSecretName);
}

/** The passage's lines by their numbers, with secrets masked. */
function textsOf({ module, lines }: Passage): [number, string][] {
  const shown = [...module.parents.keys()].filter(
    (node) => stringValue(node) !== undefined && lines.has(module.lines.lineAt(node.start)),
  );
  const secrets = shown
    .filter((node) => isSecret(node, module))
    .map(({ start, end }) => module.text.slice(start, end));
  return [...lines]
    .toSorted((a, b) => a - b)
    .map((line) => {
      const masked = secrets.reduce(
        (text, secret) => text.replaceAll(secret, MASK),
        module.lines.textOf(line),
      );
      return [line, masked.replaceAll('\t', '  ').trimEnd()];
    });
}

export function printExcerpt(excerpt: Excerpt): Line[] {
  return excerpt.flatMap((passage): Line[] => {
    const texts = textsOf(passage);
    const margin = Math.min(...texts.map(([, text]) => text.search(/\S|$/)));
    const digits = String(texts.at(-1)?.[0]).length;
    const place = styled('path', reveal(`${passage.module.file}:${passage.line}`));
    return [
      [`  ${reveal(passage.says)} `, place],
      ...texts.map(([line, text]): Line => [
        styled('dim', `    ${String(line).padStart(digits)}| `),
        reveal(truncate(text.slice(margin), WIDTH)),
      ]),
    ];
  });
}
