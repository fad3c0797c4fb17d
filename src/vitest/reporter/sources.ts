import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Gives the lines of a file, or none if it cannot be read: reports can be merged where the source is not. */
export type SourceReader = (file: string) => readonly string[];

export function sourceReader(root: string): SourceReader {
  const files = new Map<string, string[]>();
  const read = (file: string): string[] => {
    try {
      return readFileSync(resolve(root, file), 'utf8').split('\n');
    } catch {
      return [];
    }
  };
  return (file) => {
    if (!files.has(file)) files.set(file, read(file));
    return files.get(file) as string[];
  };
}
