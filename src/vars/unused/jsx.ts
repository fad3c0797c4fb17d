import { type Tsconfig, tsconfigFinder } from '../../source/files/tsconfig.js';
import type { SourceFile } from '../../source/load.js';
import { addImplicitUse } from '../../source/scope/build.js';
import type { Settings } from './settings.js';

type Runtime = Settings['jsxRuntime'];

/** The first name of a list that is declared is the one in use. */
interface Factories {
  element: string[];
  fragment: string[];
}

interface JsxConfig {
  runtime: Runtime;
  factory: string | undefined;
  fragment: string | undefined;
}

function fromPragmas({ comments }: SourceFile): JsxConfig {
  const pragmas = new Map<string | undefined, string | undefined>();
  for (const { value } of comments) {
    for (const [, name, argument] of value.matchAll(/@jsx(Frag|Runtime|ImportSource|)[ \t]+([^\s*]+)/g))
      pragmas.set(name, argument);
  }
  const stated = (['classic', 'automatic'] as const).find((name) => name === pragmas.get('Runtime'));
  const implied = pragmas.has('') ? 'classic' : pragmas.has('ImportSource') ? 'automatic' : undefined;
  return { runtime: stated ?? implied, factory: pragmas.get(''), fragment: pragmas.get('Frag') };
}

function fromTsconfig(tsconfig: Tsconfig | undefined): JsxConfig {
  const { jsx, jsxImportSource, jsxFactory, jsxFragmentFactory, reactNamespace } =
    tsconfig?.config.compilerOptions ?? {};
  const mode = String(jsx).toLowerCase();
  const isAutomatic = mode.startsWith('react-jsx') || jsxImportSource !== undefined;
  const runtime = mode === 'react' ? 'classic' : isAutomatic ? 'automatic' : undefined;
  return { runtime, factory: jsxFactory ?? reactNamespace, fragment: jsxFragmentFactory };
}

/** Configs come in order of precedence. Gives undefined where JSX needs no name in scope. */
function factoriesOf(chosen: Runtime, configs: JsxConfig[]): Factories | undefined {
  const runtime = chosen ?? configs.find((config) => config.runtime)?.runtime;
  if (runtime === 'automatic') return undefined;
  const [factory, fragment] = (['factory', 'fragment'] as const).map(
    (key) => configs.find((config) => config[key])?.[key]?.split('.')[0],
  );
  // With nothing to go by, a bundler's config may name any of the usual factories.
  return {
    element: factory ? [factory] : runtime ? ['React'] : ['React', 'h', 'createElement', 'jsx'],
    fragment: fragment ? [fragment] : runtime && !factory ? ['React'] : ['React', 'Fragment'],
  };
}

/** Makes the step that adds to a file's model the uses that its JSX will compile to. */
export function jsxFactoryMarker(chosen: Runtime): (source: SourceFile) => void {
  let tsconfigOf: ReturnType<typeof tsconfigFinder> | undefined;
  return (source) => {
    if (source.model.jsx.length === 0 || chosen === 'automatic') return;
    tsconfigOf ??= tsconfigFinder();
    const factories = factoriesOf(chosen, [fromPragmas(source), fromTsconfig(tsconfigOf(source.path))]);
    if (!factories) return;
    for (const tag of source.model.jsx) {
      const use = (name: string): boolean => addImplicitUse(name, tag);
      factories.element.some(use);
      if (tag.isFragment) factories.fragment.some(use);
    }
  };
}
