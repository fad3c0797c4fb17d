import type { Declaration } from '../source/scope/model.js';

/** `import type { A }` or `import { type A }`. */
export function isTypeImport({ node, statement }: Declaration): boolean {
  if (node.type === 'ImportSpecifier' && node.importKind === 'type') return true;
  const whole = statement ?? node;
  return 'importKind' in whole && whole.importKind === 'type';
}
