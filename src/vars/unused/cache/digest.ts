/** Loaded on first use, since a check of one file keeps no cache. */
export function digestOf(data: string | Buffer): string {
  return process.getBuiltinModule('node:crypto').hash('sha256', data, 'base64url');
}
