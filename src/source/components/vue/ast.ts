// The parts of what `vue/compiler-sfc` gives that are read here. They hold from Vue 3.2 on.

export const ELEMENT = 1;
export const COMMENT = 3;
export const INTERPOLATION = 5;
export const ATTRIBUTE = 6;
export const DIRECTIVE = 7;

export const NATIVE_TAG = 0;
export const COMPONENT_TAG = 1;

export interface Located {
  loc: { start: { offset: number }; end: { offset: number } };
}

/** Text with its character references decoded. */
export interface Content extends Located {
  content: string;
}

export interface Attribute extends Located {
  type: typeof ATTRIBUTE;
  name: string;
  value?: Content;
}

export interface Directive extends Located {
  type: typeof DIRECTIVE;
  /** Without `v-`, and spelt out: `bind` for `:`. */
  name: string;
  exp?: Content;
  arg?: Content & { isStatic: boolean };
}

export interface Element extends Located {
  type: typeof ELEMENT;
  tag: string;
  tagType: number;
  props: (Attribute | Directive)[];
  children: Child[];
}

export type Child =
  | Element
  | (Content & { type: typeof COMMENT })
  | (Located & { type: typeof INTERPOLATION; content: Content });

export interface Block extends Content {
  lang?: string;
  src?: string;
  attrs: Record<string, string | true>;
  ast?: { children: Child[] };
}

export interface Descriptor {
  template: Block | null;
  script: Block | null;
  scriptSetup: Block | null;
  styles: Block[];
  customBlocks: Block[];
  /** The expressions in the styles' `v-bind()`. */
  cssVars: string[];
}

export interface VueCompiler {
  parse: (text: string, options: object) => { descriptor: Descriptor; errors: (Error & Partial<Located>)[] };
}
