import type { Span } from '../../scope/model.js';

// The parts of what `svelte/compiler` gives that are read here. Svelte 5 gives Svelte 4's shape by default.

/** A piece of JavaScript, of which only the place is taken. */
export interface Code extends Span {
  typeAnnotation?: Span;
}

export interface Fragment {
  children?: Markup[];
}

/** An element, block, tag, attribute or directive. */
export interface Markup extends Span, Fragment {
  type: string;
  name?: string;
  data?: string;
  expression?: Code | null;
  attributes?: Markup[];
  /** The parts of an attribute's value, or what `{:then}` declares. */
  value?: true | Markup[] | Code | null;
  tag?: string | Code;
  identifiers?: Code[];
  context?: Code | null;
  index?: string;
  key?: Code;
  else?: Fragment;
  error?: Code | null;
  pending?: Fragment;
  then?: Fragment;
  catch?: Fragment;
}

export interface Script extends Span {
  content: Span;
}

export interface Root {
  html: Fragment;
  instance?: Script;
  module?: Script;
}

export interface SvelteCompiler {
  parse: (text: string) => Root;
}
