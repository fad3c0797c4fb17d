import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { pathOf } from './debugger.js';
import type { Script } from './script.js';

/** What the user wrote, before it was compiled into a script. */
export interface Original {
  words: Set<string>;
  /** The word that an offset in the script came from. Only a source map can tell. */
  wordAt?: (offset: number) => string | undefined;
}

const INLINE_MAP = /^\/\/# sourceMappingURL=data:application\/json[^,]*;base64,(.+)$/gm;
const WORD = /[\p{ID_Continue}$\u200c\u200d]+/gu;

export function originalFromMap({ text, lineStarts, startColumn }: Script): Original | undefined {
  const encoded = [...text.matchAll(INLINE_MAP)].at(-1)?.[1];
  if (encoded === undefined) return undefined;
  try {
    const payload = JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMapPayload;
    const { sources, sourcesContent } = payload;
    if (!sourcesContent.some(Boolean)) return undefined;
    const map = new SourceMap(payload);
    const lines = new Map(sources.map((source, index) => [source, sourcesContent[index]?.split('\n')]));

    const wordAt = (offset: number): string | undefined => {
      const line = lineStarts.findLastIndex((start) => start <= offset);
      const entry = map.findEntry(line, offset - (lineStarts[line] ?? 0) + (line === 0 ? startColumn : 0));
      if (!('originalSource' in entry)) return undefined;
      return lines
        .get(entry.originalSource)
        ?.[entry.originalLine]?.slice(entry.originalColumn)
        .match(WORD)?.[0];
    };
    return { words: new Set(sourcesContent.join('\n').match(WORD)), wordAt };
  } catch {
    // A map that is damaged, or has no sources, tells nothing about names.
    return undefined;
  }
}

/** For a script that is named after its source file. Undefined for a virtual module. */
export function originalFromFile({ url }: Script): Original | undefined {
  try {
    return { words: new Set(readFileSync(pathOf(url), 'utf8').match(WORD)) };
  } catch {
    return undefined;
  }
}
