import type { SourceFile } from '../../source/load.js';
import { formatProblem } from '../../source/problem.js';
import type { Problem } from '../../source/problem.js';
import { addImplicitUse } from '../../source/scope/build.js';
import type { Settings } from './settings.js';
import type { JsxOptions, Surroundings } from './surroundings.js';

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

function fromTsconfig(options: JsxOptions): JsxConfig {
  const { jsx, jsxImportSource, jsxFactory, jsxFragmentFactory, reactNamespace } = options;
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

/** Adds to a file's model the uses that its JSX will compile to, or says why it cannot. */
export function markJsxFactories(
  source: SourceFile,
  chosen: Runtime,
  surroundings: Surroundings,
): Problem | undefined {
  if (source.model.jsx.length === 0 || chosen === 'automatic') return undefined;
  const options = surroundings.jsxOptionsOf(source.path);
  if ('message' in options)
    return { file: source.file, message: `Its JSX depends on ${formatProblem(options)}` };
  const factories = factoriesOf(chosen, [fromPragmas(source), fromTsconfig(options)]);
  for (const tag of source.model.jsx) {
    const use = (name: string): boolean => addImplicitUse(name, tag);
    factories?.element.some(use);
    if (tag.isFragment) factories?.fragment.some(use);
  }
  return undefined;
}
