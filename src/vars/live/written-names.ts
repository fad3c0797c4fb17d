// Bundlers add variables and rename others. These functions give the names as the user wrote them.
import { Buffer } from 'node:buffer';
import { SourceMap, type SourceMapPayload } from 'node:module';
import type { Binding, Scope } from '../../source/scope/model.js';
import type { Script } from './script.js';

interface Original {
  map: SourceMap;
  linesBySource: Map<string, string[]>;
  words: Set<string>;
}

const GENERATED = /^__(?:vi|vite|vitest)_/;
const INLINE_MAP = /^\/\/# sourceMappingURL=data:application\/json[^,]*;base64,(.+)$/gm;
const WORD = /[\p{ID_Continue}$\u200c\u200d]+/gu;

const originals = new WeakMap<Script, Original | undefined>();

function readInlineMap(text: string): Original | undefined {
  const encoded = [...text.matchAll(INLINE_MAP)].at(-1)?.[1];
  if (encoded === undefined) return undefined;
  try {
    const payload = JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMapPayload;
    const { sources, sourcesContent } = payload;
    if (!sourcesContent.some(Boolean)) return undefined;
    return {
      map: new SourceMap(payload),
      linesBySource: new Map(
        sources.map((source, index) => [source, sourcesContent[index]?.split('\n') ?? []]),
      ),
      words: new Set(sourcesContent.join('\n').match(WORD)),
    };
  } catch {
    // A map that is damaged, or has no sources, tells nothing about names.
    return undefined;
  }
}

function wordAt(offset: number, script: Script, { map, linesBySource }: Original): string | undefined {
  const line = script.lineStarts.findLastIndex((start) => start <= offset);
  const column = offset - (script.lineStarts[line] ?? 0) + (line === 0 ? script.startColumn : 0);
  const entry = map.findEntry(line, column);
  if (!('originalSource' in entry)) return undefined;
  return linesBySource
    .get(entry.originalSource)
    ?.[entry.originalLine]?.slice(entry.originalColumn)
    .match(WORD)?.[0];
}

/** Vitest runs a module as the body of a function, whose parameters are its own. */
function isModuleWrapper({ routine }: Scope): boolean {
  return routine?.parameters.some(({ name }) => GENERATED.test(name)) ?? false;
}

/** Whether the user wrote this scope outside any function. */
export function isTopLevel(scope: Scope): boolean {
  return scope.routine === undefined || isModuleWrapper(scope);
}

/** Undefined for a variable that the user did not write. */
export function writtenName(
  { name, kind, scope, declarations }: Binding,
  script: Script,
): string | undefined {
  if (GENERATED.test(name) || (kind === 'parameter' && isModuleWrapper(scope))) return undefined;
  if (!originals.has(script)) originals.set(script, readInlineMap(script.text));
  const original = originals.get(script);
  if (!original) return name;

  // esbuild numbers a variable that shadows another: the inner `total` runs as `total2`.
  const word = /\d$/.test(name) ? wordAt(declarations[0].id.start, script, original) : undefined;
  if (word && name.startsWith(word) && /^\$?\d+$/.test(name.slice(word.length))) return word;
  return original.words.has(name) ? name : undefined;
}
