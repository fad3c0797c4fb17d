import type { Comment, Program } from 'oxc-parser';
import type { Language } from '../language.js';
import { Refusal } from '../problem.js';
import type { Binding, Scope } from '../scope/model.js';
import type { Walk } from '../scope/walk.js';
import { MAX_DEPTH, MAX_TOKENS, tooDeep, tooManyTokens } from './limits.js';
import { measureNesting } from './nesting.js';
import { parseHere } from './oxc.js';
import type { ParseOptions } from './oxc.js';
import { parseApart } from './parse-apart.js';

/** What a framework adds to the language's rules of scope. */
export interface Conventions {
  /** Corrects what the walk has found, before any name is resolved. */
  adjust: (walk: Walk, root: Scope) => void;
  /** What may use a binding, unseen, if anything. */
  reacherOf: (binding: Binding, globals: ReadonlySet<string>) => string | undefined;
}

export interface Syntax {
  text: string;
  language: Language;
  program: Program;
  comments: Comment[];
  conventions?: Conventions;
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
    // The parser gives a whole tree or an empty one. If it is whole, a declaration file has only broken
    // a rule of grammar, such as by a redundant `declare`, which tsc lets pass under `skipLibCheck`.
    const isTolerated = language.dialect === 'dts' && program.body.length > 0;
    if (!error || isTolerated) return { text, language, program, comments };
    const isModuleSyntax = sourceType === 'commonjs' && /import\.meta|await/.test(error.message);
    if (error.offset > furthest.offset && !isModuleSyntax) furthest = error;
  }
  throw new Refusal(`Syntax error: ${furthest.message}`, furthest.offset);
}
