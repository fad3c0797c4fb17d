import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, sep } from 'node:path';
import type * as OxcResolver from 'oxc-resolver';
import { SUPPORTED_EXTENSIONS } from '../../source/language.js';
import { onDemand } from '../../on-demand.js';

const oxcResolver = onDemand<typeof OxcResolver>('oxc-resolver');

const CONDITIONS = ['source', 'node', 'import', 'require'];

const OPTIONS: OxcResolver.NapiResolveOptions = {
  extensions: [...new Set(['.ts', '.tsx', ...SUPPORTED_EXTENSIONS, '.d.ts', '.json'])],
  // TypeScript source imports its neighbours by the names that they will have once compiled.
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs', '.d.mts'],
    '.cjs': ['.cts', '.cjs', '.d.cts'],
  },
  conditionNames: CONDITIONS,
  mainFields: ['source', 'module', 'main', 'types'],
};

/** The folder of the installed package that holds a path, or '' for the user's own code. */
function installedPackageOf(path: string): string {
  return /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path.replaceAll(sep, '/'))?.[0] ?? '';
}

/** Makes a search for the file behind a specifier. Built-ins and other people's packages have none. */
export function moduleFinder(): (importer: string, specifier: string) => string | undefined {
  let resolvers: { withPaths: OxcResolver.ResolverFactory; plain: OxcResolver.ResolverFactory } | undefined;
  const find = (importer: string, specifier: string): string | undefined => {
    const { ResolverFactory } = oxcResolver();
    resolvers ??= {
      withPaths: new ResolverFactory({ ...OPTIONS, tsconfig: 'auto' }),
      // A workspace package that is not built yet may name its source under `types` alone.
      plain: new ResolverFactory({ ...OPTIONS, conditionNames: [...CONDITIONS, 'types'] }),
    };
    // A broken tsconfig fails every request, even one that has no need of it.
    const path =
      resolvers.withPaths.resolveFileSync(importer, specifier).path ??
      resolvers.plain.sync(dirname(importer), specifier).path;
    if (path === undefined || specifier.startsWith('.') || isAbsolute(specifier)) return path;
    return ['', installedPackageOf(importer)].includes(installedPackageOf(path)) ? path : undefined;
  };

  const found = new Map<string, string | undefined>();
  return (importer, specifier) => {
    const key = `${importer}\0${specifier}`;
    if (!found.has(key)) found.set(key, isBuiltin(specifier) ? undefined : find(importer, specifier));
    return found.get(key);
  };
}
