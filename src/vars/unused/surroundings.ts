import { findCompiler } from '../../source/components/compiler.js';
import { decode } from '../../source/files/decode.js';
import { tsconfigFinder } from '../../source/files/tsconfig.js';
import type { Tsconfig } from '../../source/files/tsconfig.js';
import type { Input } from '../../source/files/inputs.js';
import { languageOf } from '../../source/language.js';
import { readBytes } from '../../source/load.js';
import { Refusal } from '../../source/problem.js';
import type { Problem } from '../../source/problem.js';

type CompilerOptions = NonNullable<Tsconfig['config']['compilerOptions']>;

export type JsxOptions = Pick<
  CompilerOptions,
  'jsx' | 'jsxImportSource' | 'jsxFactory' | 'jsxFragmentFactory' | 'reactNamespace'
>;

type Topic = 'compiler' | 'jsx' | 'template';

/** Something that a check has learnt from outside its file. */
export interface Fact {
  topic: Topic;
  path: string;
  answer: unknown;
}

function compilerOf(path: string): string | undefined {
  const framework = languageOf(path)?.framework;
  const compiler = framework && findCompiler(framework, path);
  return typeof compiler === 'object' ? compiler.version : undefined;
}

function templateAt(path: string): string | undefined {
  try {
    return decode(readBytes(path));
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/**
 * All that a check may learn from outside its file, it learns here. Each answer is noted,
 * so that the cache can ask again and see whether a result still holds.
 */
export class Surroundings {
  readonly #tsconfigOf = tsconfigFinder();
  #facts: Fact[] = [];

  readonly #answers = {
    compiler: compilerOf,
    template: templateAt,
    jsx: (path: string): JsxOptions | Problem => {
      const found = this.#tsconfigOf(path);
      if (found && 'message' in found) return found;
      const { jsx, jsxImportSource, jsxFactory, jsxFragmentFactory, reactNamespace } =
        found?.config.compilerOptions ?? {};
      return { jsx, jsxImportSource, jsxFactory, jsxFragmentFactory, reactNamespace };
    },
  };

  #note<Answer>(topic: Topic, path: string, answer: Answer): Answer {
    this.#facts.push({ topic, path, answer });
    return answer;
  }

  /** Starts on a file. The list that it gives grows as the check goes on. */
  factsFor({ path, language }: Input): readonly Fact[] {
    this.#facts = [];
    if (language.framework) this.#note('compiler', path, compilerOf(path));
    return this.#facts;
  }

  /** The answer as it is now. It is not noted. */
  ask(topic: Topic, path: string): unknown {
    return this.#answers[topic](path);
  }

  /** From the tsconfig that governs a file. */
  jsxOptionsOf(path: string): JsxOptions | Problem {
    return this.#note('jsx', path, this.#answers.jsx(path));
  }

  /** Undefined if it cannot be read. */
  templateAt(path: string): string | undefined {
    return this.#note('template', path, templateAt(path));
  }
}
