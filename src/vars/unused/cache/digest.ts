/** Loaded on first use, since a check of one file keeps no cache. */
export function digestOf(data: string | Buffer): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(data).digest('base64url');
}
