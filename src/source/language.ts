import { extname } from 'node:path';

export type Framework = 'vue' | 'svelte';

export interface Language {
  /** All JavaScript is read as JSX, which is a superset of it. */
  dialect: 'jsx' | 'ts' | 'tsx' | 'dts';
  /** Set where the extension decides it. Otherwise the code does. */
  moduleKind?: 'module' | 'commonjs';
  /** Set for a component, whose own script tags give the true dialect. */
  framework?: Framework;
}

const LANGUAGES = new Map<string, Language>([
  ['.js', { dialect: 'jsx' }],
  ['.jsx', { dialect: 'jsx' }],
  ['.mjs', { dialect: 'jsx', moduleKind: 'module' }],
  ['.cjs', { dialect: 'jsx', moduleKind: 'commonjs' }],
  ['.ts', { dialect: 'ts' }],
  ['.tsx', { dialect: 'tsx' }],
  ['.mts', { dialect: 'ts', moduleKind: 'module' }],
  ['.cts', { dialect: 'ts', moduleKind: 'commonjs' }],
  ['.vue', { dialect: 'jsx', moduleKind: 'module', framework: 'vue' }],
  ['.svelte', { dialect: 'jsx', moduleKind: 'module', framework: 'svelte' }],
]);

export const SUPPORTED_EXTENSIONS = [...LANGUAGES.keys()];

export function languageOf(path: string): Language | undefined {
  const language = LANGUAGES.get(extname(path).toLowerCase());
  const isDeclaration = /\.d\.([cm]?ts|[^./\\]+\.ts)$/i.test(path);
  return language && isDeclaration ? { ...language, dialect: 'dts' } : language;
}

/** Holds scripts inside a template language. Astro's is not read here. */
export function isComponentFile(path: string): boolean {
  return /\.(vue|svelte|astro)$/i.test(path);
}
