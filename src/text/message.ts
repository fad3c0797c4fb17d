import { escapeControls } from './escape.js';

/** The message of whatever was thrown, which may come from another realm or be no error at all. */
export function messageOf(error: unknown): string {
  return String((error as { message?: unknown } | null | undefined)?.message ?? error);
}

/** Its first line, safe to print in a warning. */
export function reasonOf(error: unknown): string {
  return escapeControls(messageOf(error).split('\n', 1)[0] ?? '');
}
