import { realpathSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';

export function toForwardSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** `join` for a normalized folder and a plain name, at a fraction of the cost. */
export function entryPath(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Relative to the working directory for what lies within it, and absolute for the rest. */
export function displayPath(path: string): string {
  const cwd = process.cwd();
  // Nearly every path is plainly inside, and `relative` is slow.
  if (path.startsWith(cwd + sep) && !path.includes(`${sep}.`))
    return toForwardSlashes(path.slice(cwd.length + 1));
  return toForwardSlashes(isInside(cwd, path) ? relative(cwd, path) || '.' : path);
}

/** A folder, then each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let current = folder; dirname(current) !== current; current = dirname(current))
    folders.push(dirname(current));
  return folders;
}

/** Undefined for whatever leads nowhere, a loop of links included. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** By code unit, so that the order does not vary with the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
