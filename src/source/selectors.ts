import type esqueryModule from 'esquery';
import type { Node, Program } from 'oxc-parser';
import { countUpTo } from './lines.js';
import { onDemand } from '../on-demand.js';
import { messageOf } from '../text/message.js';
import { parentsIn, treeKeys } from './syntax/tree.js';
import { didYouMean } from '../text/suggest.js';

const esquery = onDemand<typeof esqueryModule>('esquery');

const CLASSES = ['statement', 'declaration', 'pattern', 'expression', 'function'];

/** Gives, for one tree, a test of whether an offset is at or within a matching node. */
export type Selector = (program: Program) => (offset: number) => boolean;

/** esquery lets a misspelt node type match nothing, and throws on an unknown class only when it gets there. */
function checkNames(part: unknown): void {
  if (typeof part !== 'object' || !part) return;
  const { type, value, name } = part as Record<string, unknown>;
  const [what, word, known] =
    type === 'class' ? ['class', name, CLASSES] : ['node type', value, Object.keys(treeKeys())];
  const isName = type === 'class' || type === 'identifier';
  if (isName && !known.some((option) => option.toLowerCase() === String(word).toLowerCase()))
    throw new Error(`Unknown ${what} "${String(word)}".${didYouMean(String(word), known)}`);
  Object.values(part).forEach(checkNames);
}

/** esquery's own message lists every character that its grammar would have taken. */
function causeOf(error: unknown): string {
  const { found, location } = error as { found?: string | null; location?: { start: { offset: number } } };
  if (!location) return messageOf(error);
  const fault = found
    ? `Unexpected "${found}" at character ${location.start.offset + 1}.`
    : 'It ends too soon.';
  return `${fault} A selector looks like FunctionDeclaration[id.name="main"] > Identifier.`;
}

/** ESLint gives each node a `parent`. Here it is hidden from whatever walks or copies the tree. */
function linkParents(program: Program): void {
  for (const [node, value] of parentsIn(program))
    Object.defineProperty(node, 'parent', { value, configurable: true, enumerable: false });
}

/** Throws, naming the selector, if it is not valid. */
export function compileSelector(text: string): Selector {
  let selector: esqueryModule.Selector;
  try {
    if (text.trim() === '') throw new Error('It is empty.');
    selector = esquery().parse(text);
    checkNames(selector);
  } catch (error) {
    throw new Error(`Bad selector "${text}": ${causeOf(error)}`, { cause: error });
  }
  return (program) => {
    if (text.includes('parent')) linkParents(program);
    const nodes = esquery().match(program as never, selector, {
      visitorKeys: treeKeys(),
    }) as unknown as Node[];
    const sorted = nodes.toSorted((a, b) => a.start - b.start);
    const starts = sorted.map(({ start }) => start);
    let furthest = 0;
    const reaches = sorted.map(({ end }) => (furthest = Math.max(furthest, end)));
    return (offset) => offset < (reaches[countUpTo(starts, offset) - 1] ?? 0);
  };
}
