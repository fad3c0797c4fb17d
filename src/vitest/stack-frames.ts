import type { Frame } from './leads.js';

const FRAME = /^ +at (?:async )?(?:.*? \()?((?:file:|\/|[A-Za-z]:[\\/]).*):(\d+):(\d+)\)?(?: \{)?$/;

/** One line of a stack as Node prints it. Undefined for one that lies in no file. */
export function frameIn(text: string): Frame | undefined {
  const [, place, line, column] = FRAME.exec(text) ?? [];
  if (!place) return undefined;
  const file = place.startsWith('file:') ? process.getBuiltinModule('node:url').fileURLToPath(place) : place;
  return { file: file.replaceAll('\\', '/'), line: Number(line), column: Number(column) };
}

export const isProjects = (frame: Frame | undefined): frame is Frame =>
  frame !== undefined && !frame.file.includes('/node_modules/');
