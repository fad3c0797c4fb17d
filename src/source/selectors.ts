import type esqueryModule from 'esquery';
import type { Node, Program } from 'oxc-parser';
import { countUpTo } from './lines.js';
import { onDemand } from '../on-demand.js';
import { messageOf } from '../text/message.js';
import { childKeys } from './syntax/oxc.js';
import { didYouMean } from './suggest.js';

const esquery = onDemand<typeof esqueryModule>('esquery');

const CLASSES = ['statement', 'declaration', 'pattern', 'expression', 'function'];

/** Gives, for one tree, a test of whether an offset is at or within a matching node. */
export type Selector = (program: Program) => (offset: number) => boolean;

/** esquery lets a misspelt node type match nothing, and throws on an unknown class only when it gets there. */
function checkNames(part: unknown): void {
  if (typeof part !== 'object' || !part) return;
  const { type, value, name } = part as Record<string, unknown>;
  const [what, word, known] =
    type === 'class' ? ['class', name, CLASSES] : ['node type', value, Object.keys(childKeys())];
  const isName = type === 'class' || type === 'identifier';
  if (isName && !known.some((option) => option.toLowerCase() === String(word).toLowerCase()))
    throw new Error(`Unknown ${what} "${String(word)}".${didYouMean(String(word), known)}`);
  Object.values(part).forEach(checkNames);
}

/** Throws, naming the selector, if it is not valid. */
export function compileSelector(text: string): Selector {
  let selector: esqueryModule.Selector;
  try {
    if (text.trim() === '') throw new Error('It is empty.');
    selector = esquery().parse(text);
    checkNames(selector);
  } catch (error) {
    throw new Error(`Bad selector "${text}": ${messageOf(error)}`, { cause: error });
  }
  return (program) => {
    const nodes = esquery().match(program as never, selector, {
      visitorKeys: childKeys(),
    }) as unknown as Node[];
    const sorted = nodes.toSorted((a, b) => a.start - b.start);
    const starts = sorted.map(({ start }) => start);
    let furthest = 0;
    const reaches = sorted.map(({ end }) => (furthest = Math.max(furthest, end)));
    return (offset) => offset < (reaches[countUpTo(starts, offset) - 1] ?? 0);
  };
}
