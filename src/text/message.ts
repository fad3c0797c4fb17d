/** The message of whatever was thrown, which may come from another realm or be no error at all. */
export function messageOf(error: unknown): string {
  return String((error as { message?: unknown } | null | undefined)?.message ?? error);
}
