import { basename, extname } from 'node:path';

export interface Language {
  /** All JavaScript is read as JSX, which is a superset of it. */
  dialect: 'jsx' | 'ts' | 'tsx' | 'dts';
  /** Set where the extension decides it. Otherwise the code does. */
  moduleKind?: 'module' | 'commonjs';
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
]);

export const SUPPORTED_EXTENSIONS = [...LANGUAGES.keys()];

export function languageOf(path: string): Language | undefined {
  const language = LANGUAGES.get(extname(path).toLowerCase());
  const isDeclaration = /\.d\.([cm]?ts|[^.]+\.ts)$/i.test(basename(path));
  return language && isDeclaration ? { ...language, dialect: 'dts' } : language;
}

/** Holds scripts, inside a template language that is not read here. */
export function isComponentFile(path: string): boolean {
  return /\.(vue|svelte|astro)$/i.test(path);
}
