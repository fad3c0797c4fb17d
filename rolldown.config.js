// Each entry becomes one self-contained file. A worker loads them afresh for every test file,
// and one file loads in a fraction of the time that its many modules would take.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { defineConfig } from 'rolldown';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const INSTALLED = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** Any other package is a dev dependency, and is bundled. */
const isInstalled = (id) =>
  id.startsWith('node:') || INSTALLED.some((name) => `${id}/`.startsWith(`${name}/`));

/** The licences of the packages in a bundle, which they ask to travel with their code. */
function licences({ moduleIds }) {
  const folders = new Set(
    moduleIds.map((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0]),
  );
  folders.delete(undefined);
  const notices = [...folders].toSorted().map((folder) => {
    const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
  });
  return notices.length > 0 ? `/*!\n${notices.join('\n\n')}*/` : '';
}

/** An `import()` of a part leads to that part's own file. */
const partsApart = (file) => ({
  name: 'parts-apart',
  resolveId: (id, _importer, { kind }) =>
    kind === 'dynamic-import' && id.includes('/parts/')
      ? { id: `./${posix.relative(posix.dirname(file), 'parts')}/${basename(id)}`, external: true }
      : undefined,
});

const markAsCommonJs = {
  name: 'mark-as-commonjs',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
};

/** Names stay, for the sake of stack traces. The engine needs none, since its errors are never shown. */
const SHORT = { mangle: false };

function entry(file, source, options = {}) {
  const { platform = 'node', format = file.endsWith('.cjs') ? 'cjs' : 'esm', plugins = [] } = options;
  const { minify = format === 'cjs' && SHORT } = options;
  return {
    input: `src/${source}`,
    platform,
    external: isInstalled,
    plugins: [partsApart(file), ...plugins],
    resolve: { alias: { chalk: resolve('src/parts/no-colors.ts') } },
    // Leaves out the development build of react-is, which pretty-format brings.
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    makeAbsoluteExternalsRelative: false,
    output: {
      file: `dist/${file}`,
      format,
      strict: true,
      comments: false,
      minify,
      // One character beyond ASCII makes Node decode the whole file the slow way.
      charset: 'ascii',
      postFooter: licences,
    },
  };
}

const portable = { platform: 'browser' };

export default defineConfig([
  entry('index.js', 'index.ts', portable),
  // Vitest sends a setup file, with a source map of it, to the worker of each test file.
  entry('vitest/setup.js', 'vitest/setup.ts', { ...portable, minify: SHORT }),
  entry('vitest/reporter/index.js', 'vitest/reporter/index.ts'),
  entry('vitest/plugin/index.js', 'vitest/plugin/index.ts'),
  entry('vitest/plugin/root-setup.js', 'vitest/plugin/root-setup.ts'),
  entry('vars.js', 'vars.ts', portable),
  entry('age/index.js', 'age/index.ts', portable),
  // CommonJS, by a package.json beside it, since Node's loader of ES modules is slow to start.
  entry('cli/main.js', 'cli/main.ts', { format: 'cjs', plugins: [markAsCommonJs] }),

  // Loaded on first use: required in Node, imported in a browser.
  entry('parts/compiled.cjs', 'parts/compiled.ts'),
  entry('parts/cli.cjs', 'parts/cli.ts'),
  entry('parts/engine.cjs', 'parts/engine.ts', { minify: true }),
  entry('parts/engine.js', 'parts/engine.ts', portable),
  entry('parts/ages.cjs', 'parts/ages.ts'),
  entry('parts/ages.js', 'parts/ages.ts', portable),
  entry('parts/vars.cjs', 'parts/vars.ts'),
  entry('parts/transform.cjs', 'parts/transform.ts'),
  entry('parts/source-lines.cjs', 'parts/source-lines.ts'),
  entry('parts/parse-apart-child.js', 'source/syntax/parse-apart-child.ts'),
]);
