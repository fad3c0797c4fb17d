// Bundles a few of tsc's outputs in place. A worker loads them afresh for every test file,
// and one file loads in a fraction of the time that its many modules take.
import { readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { build } from 'rolldown';

const isPackage = (id) => !id.startsWith('.') && !isAbsolute(id);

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

function inPlace(file, { minify = false, ...options }) {
  return { input: file, platform: 'neutral', output: { file, minify, postFooter: licences }, ...options };
}

await build([
  inPlace('dist/vitest/failure/browser.js', { platform: 'browser' }),
  inPlace('dist/vitest/failure/index.js', { external: isPackage }),
  // `oxc.js` and `lines.js` are shared with the rest of the scope model.
  inPlace('dist/source/scope/build.js', { external: (id) => /\/(oxc|lines)\.js$/.test(id) }),
  // What the setup file loads on demand stays outside it.
  inPlace('dist/vitest/setup.js', {
    // Vitest sends a setup file, with a source map of it, to the worker of each test file.
    minify: { mangle: false },

    external: (id) => isPackage(id) || /\/(browser|verdicts)\.js$/.test(id),
  }),
]);
