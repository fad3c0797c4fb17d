import type { Comment, Node } from 'oxc-parser';
import { Refusal } from '../problem.js';
import { excerptOf, parseExcerpt } from '../syntax/excerpt.js';

const IMPORT_TAG = /(?<=^[ \t]*@)import\s[^@'"]*(['"]).*?\1/gm;
const MARGIN = /^[ \t]*\*/gm;

function parseImport(code: string, start: number): Node[] {
  try {
    return parseExcerpt(excerptOf(code, start), 'jsx').body;
  } catch (error) {
    // A comment is free to say what is no import, as of CSS.
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** JSDoc's `@import` tags, each as the `import type` statement that it stands for. */
export function docImports(comments: readonly Comment[]): Node[] {
  return comments
    .filter(({ type, value }) => type === 'Block' && value.startsWith('*') && value.includes('@import'))
    .flatMap(({ value, start }) => {
      const tags = value.replace(MARGIN, (margin) => ' '.repeat(margin.length)).matchAll(IMPORT_TAG);
      return [...tags].flatMap((tag) => parseImport(tag[0], start + '/*'.length + tag.index));
    })
    .filter((node) => node.type === 'ImportDeclaration')
    .map((node) => ({ ...node, importKind: 'type' }));
}
