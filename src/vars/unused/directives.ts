import { countUpTo } from '../../source/lines.js';
import type { SourceFile } from '../../source/load.js';
import { writes } from '../../source/scope/model.js';
import type { Binding } from '../../source/scope/model.js';

const DIRECTIVE =
  /^\s*(?:(?:es|ox)lint-(disable-next-line|disable-line|disable|enable)|(exported|eslint))(?:\s|$)/;
const VARS_RULE = /(^|[/(])no-unused-(vars|imports)\)?$/;
const MEMBERS_RULE = /(^|[/(])no-unused-private-class-members\)?$/;
const RULE_TURNED_OFF = /(?<![\w@/-])([\w@/-]+)["']?\s*:\s*\[?\s*["']?(?:off|0)\b/g;
const EVERY_RULE = '*';

/** Where a set of lint rules is switched off in one file. */
class Switches {
  readonly #rule: RegExp;
  readonly #lines = new Set<number>();
  readonly #offsets: number[] = [];
  readonly #isOffFrom: boolean[] = [];
  /** One rule may be switched back on while another, which means the same here, stays off. */
  readonly #off = new Set<string>();
  #isOffThroughout = false;

  constructor(rule: RegExp) {
    this.#rule = rule;
  }

  #relevant(rules: string[]): string[] {
    return rules.length === 0 ? [EVERY_RULE] : rules.filter((rule) => this.#rule.test(rule));
  }

  disableLine(rules: string[], line: number): void {
    if (this.#relevant(rules).length > 0) this.#lines.add(line);
  }

  disableFile(rules: string[]): void {
    this.#isOffThroughout ||= rules.some((rule) => this.#rule.test(rule));
  }

  turn(rules: string[], offset: number, isOff: boolean): void {
    for (const rule of this.#relevant(rules)) {
      if (isOff) this.#off.add(rule);
      else for (const name of rule === EVERY_RULE ? this.#off : [rule, EVERY_RULE]) this.#off.delete(name);
    }
    this.#offsets.push(offset);
    this.#isOffFrom.push(this.#off.size > 0);
  }

  isOffAt(offset: number, line: number): boolean {
    const isInRange = this.#isOffFrom[countUpTo(this.#offsets, offset) - 1] === true;
    return this.#isOffThroughout || isInRange || this.#lines.has(line);
  }
}

/** Reads a file's lint comments. The function that it gives names the one that silences a binding, if any. */
export function readDirectives({ comments, lines }: SourceFile): (binding: Binding) => string | undefined {
  const [forVars, forMembers] = [new Switches(VARS_RULE), new Switches(MEMBERS_RULE)];
  const exported = new Set<string>();
  for (const { type, value, start, end } of comments) {
    const match = DIRECTIVE.exec(value);
    if (!match) continue;
    const directive = match[1] ?? (type === 'Block' ? match[2] : undefined);
    const [body = ''] = ` ${value.slice(match[0].length)}`.split(/\s--+(?:\s|$)/);
    const names: string[] = body.match(/[^\s,'"]+/g) ?? [];
    if (directive === 'exported') for (const name of names) exported.add(name.replace(/:.*/, ''));
    for (const switches of [forVars, forMembers]) {
      if (directive === 'disable-line') switches.disableLine(names, lines.lineAt(start));
      if (directive === 'disable-next-line') switches.disableLine(names, lines.lineAt(end) + 1);
      if (directive === 'disable' || directive === 'enable')
        switches.turn(names, start, directive === 'disable');
      if (directive === 'eslint')
        switches.disableFile([...body.matchAll(RULE_TURNED_OFF)].map((off) => off[1] ?? ''));
    }
  }

  return (binding) => {
    if (binding.scope.kind === 'file' && exported.has(binding.name)) return 'an /* exported */ comment';
    // ESLint reports a variable at its last write, so that is where an existing comment stands.
    const lastWrite = binding.uses.findLast(
      (use) => writes(use) && use.scope.routine === binding.scope.routine,
    );
    const offsets = [
      ...binding.declarations.map(({ id }) => id.start),
      ...(lastWrite ? [lastWrite.start] : []),
    ];
    const rules = binding.kind === 'private-member' ? [forVars, forMembers] : [forVars];
    const isOff = offsets.some((offset) => rules.some((rule) => rule.isOffAt(offset, lines.lineAt(offset))));
    return isOff ? 'a disable comment' : undefined;
  };
}
