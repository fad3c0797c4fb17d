import type { Comment, Program } from 'oxc-parser';
import type { Language } from '../language.js';
import { Refusal } from '../problem.js';
import { MAX_DEPTH, MAX_TOKENS, tooDeep, tooManyTokens } from './limits.js';
import { measureNesting } from './nesting.js';
import { parseHere } from './oxc.js';
import type { ParseOptions } from './oxc.js';
import { parseApart } from './parse-apart.js';

export interface Syntax {
  text: string;
  language: Language;
  program: Program;
  comments: Comment[];
}

/** CommonJS allows a top-level `return`, and a file's name does not always say that it is CommonJS. */
function sourceTypesFor({ moduleKind }: Language): ParseOptions['sourceType'][] {
  return moduleKind === 'module' ? ['module'] : ['unambiguous', 'commonjs'];
}

/** Throws a `Refusal` for a syntax error, or for text past the limits. */
export function parse(text: string, language: Language): Syntax {
  const { mayOverflow, tokens, mostDots } = measureNesting(text, language.dialect.endsWith('x'));
  if (tokens > MAX_TOKENS) throw tooManyTokens();
  // The parser takes quadratic time over the dots of a namespace, so it is not asked.
  if (mostDots > MAX_DEPTH) throw tooDeep();
  const parseAs = mayOverflow ? parseApart : parseHere;

  let furthest = { message: '', offset: -1 };
  for (const sourceType of sourceTypesFor(language)) {
    const { program, comments, error } = parseAs(text, { lang: language.dialect, sourceType });
    if (!error) return { text, language, program, comments };
    const isModuleSyntax = sourceType === 'commonjs' && /import\.meta|await/.test(error.message);
    if (error.offset > furthest.offset && !isModuleSyntax) furthest = error;
  }
  throw new Refusal(`Syntax error: ${furthest.message}`, furthest.offset);
}
