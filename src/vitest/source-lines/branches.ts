// Finds the branch that the module under test has for a text that the test has just given, such as an action's type.
import type { Node } from 'oxc-parser';
import { quote } from '../../explain/values/quote.js';
import { stringValue } from '../../source/scope/nodes.js';
import { codeLinesOf, type Excerpt, sizeOf } from './excerpt.js';
import { type Module, patternOf } from './modules.js';
import type { Search } from './search.js';
import { isNamedAfter, latestInputsOfTest } from './test-file.js';

/** The text that a `case`, or an `if` with one comparison, is for. */
function textOfBranch(node: Node): string | undefined {
  if (node.type === 'SwitchCase')
    return node.consequent.length > 0 ? stringValue(node.test ?? undefined) : undefined;
  if (node.type !== 'IfStatement' || node.test.type !== 'BinaryExpression') return undefined;
  const { operator, left, right } = node.test;
  return /^===?$/.test(operator) && left.type !== 'UnaryExpression' ? stringValue(right) : undefined;
}

function excerptOf(text: string, node: Node, module: Module): Excerpt {
  const end = node.type === 'IfStatement' ? node.consequent.end : node.end;
  const lines = new Set(codeLinesOf({ start: node.start, end }, module));
  const says = `The test gives ${quote(text, 40)}, which has a branch at`;
  return [{ says, module, places: [module.lines.lineAt(node.start)], lines }];
}

/** Of several, the shortest: a longer one mostly holds it. */
export function branchExcerpt(search: Search): Excerpt | undefined {
  const texts = latestInputsOfTest(search).filter(
    (value): value is string => typeof value === 'string' && /^[\w/:.-]{3,40}$/.test(value),
  );
  const excerpts = [...new Set(texts)].flatMap((text) => {
    const found = search.modules
      .holding(patternOf(text), search.imported)
      .filter((module) => isNamedAfter(module, search))
      .flatMap((module) =>
        module.nodes.flatMap((node) => (textOfBranch(node) === text ? [excerptOf(text, node, module)] : [])),
      );
    return found.length === 1 ? found : [];
  });
  return excerpts.toSorted((a, b) => sizeOf(a) - sizeOf(b))[0];
}
