import type { Framework } from '../language.js';
import { Refusal } from '../problem.js';
import type { Syntax } from '../syntax/parse.js';
import { findCompiler } from './compiler.js';
import { readSvelte } from './svelte/read.js';
import { readVue } from './vue/read.js';

const READERS = { vue: readVue, svelte: readSvelte };

/** A component's scripts and template as one tree, with the positions of the file. Throws a `Refusal`. */
export function parseComponent(text: string, framework: Framework, path: string): Syntax {
  const compiler = findCompiler(framework, path);
  if (typeof compiler === 'string') throw new Refusal(compiler);
  try {
    return READERS[framework](text, compiler);
  } catch (error) {
    if (!/call stack/.test(String(error))) throw error;
    throw new Refusal('Its markup is nested too deeply. Split it, or leave it out of the target.');
  }
}
