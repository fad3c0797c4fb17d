// Most of a part's load is V8 reading its source, so V8's compiled code is kept for the next process.
// Node can do this itself from version 22, but only for all of a process's modules, a test's included.
import { isAscii } from 'node:buffer';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { builtFile } from '../on-demand.js';

export interface Compiled<Part> {
  part: Part;
  /** Set if there was no code to reuse. Call it once the part has worked, to keep all that has been compiled. */
  keep?: () => void;
}

type Wrapper = (exports: unknown, require: NodeJS.Require, module: Module, filename: string) => void;

const CHECKSUM_BYTES = 8;

/** Only beside the installed package, where whoever can write the code could as well rewrite the package. */
function cacheFolder(): string | undefined {
  const { pnp, bun, deno } = process.versions;
  const modules = fileURLToPath(builtFile('../..'));
  const isUsable = basename(modules) === 'node_modules' && !(pnp ?? bun ?? deno);
  return isUsable ? join(modules, '.cache/vitest-explain-code') : undefined;
}

/**
 * V8 checks no more of the source than its length, and may crash on damaged code.
 * node:crypto would take as long to load as the part does.
 */
function checksumOf(source: Buffer, code: Buffer): Buffer {
  const { crc32 } = process.getBuiltinModule('node:zlib');
  return Buffer.from(Uint32Array.of(crc32(source), crc32(code)).buffer);
}

function readCode(path: string, source: Buffer): Buffer | undefined {
  try {
    const kept = readFileSync(path);
    const code = kept.subarray(CHECKSUM_BYTES);
    return checksumOf(source, code).equals(kept.subarray(0, CHECKSUM_BYTES)) ? code : undefined;
  } catch {
    return undefined;
  }
}

/** Workers may write at the same time. If that leaves a mixture, its checksum is wrong and it is written again. */
function writeCode(path: string, source: Buffer, script: Script): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    const code = script.createCachedData();
    writeFileSync(path, Buffer.concat([checksumOf(source, code), code]));
  } catch {
    // The next process compiles it again.
  }
}

/** Requires one of `src/parts`. With `isCached: false` no compiled code is read or kept. */
export function requireCompiled<Part>(name: string, { isCached = true } = {}): Compiled<Part> {
  const filename = fileURLToPath(builtFile(`parts/${name}.cjs`));
  const require = createRequire(filename);
  const folder = cacheFolder();
  if (!folder || !isCached || require.cache[filename]) return { part: require(filename) as Part };

  const path = join(folder, `${name}-${process.arch}`);
  const source = readFileSync(filename);
  const cachedData = readCode(path, source);
  const text = source.toString(isAscii(source) ? 'latin1' : 'utf8');
  const wrapped = `(function (exports, require, module, __filename) {${text}\n})`;
  const script = new Script(wrapped, { filename, cachedData });
  const module = new Module(filename);
  (script.runInThisContext() as Wrapper)(module.exports, require, module, filename);
  // Each entry has its own copy of the code that asks for a part, and all must get the same one.
  require.cache[filename] = Object.assign(module, { filename, loaded: true });
  const part = module.exports as Part;
  // V8 rejects the code of another version of itself, or of other flags.
  if (cachedData && !script.cachedDataRejected) return { part };
  return { part, keep: () => writeCode(path, source, script) };
}
