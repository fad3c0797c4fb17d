import type { BindingKind } from '../../source/scope/binding-kind.js';

export type UnusedKind = Exclude<BindingKind, 'enum-member'>;

export type UnusedReason = 'never-used' | 'never-read' | 'used-only-by-unused';

export interface UnusedVar {
  /** Resolves against the working directory. */
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1, in UTF-16 units, as editors do. */
  column: number;
  name: string;
  kind: UnusedKind;
  reason: UnusedReason;
  /** The enclosing function, a private member's class, or `(main)` outside both. */
  scope: string;
}

export interface UnusedVarsOptions {
  /** Names or patterns to ignore. In a record, `false` or 0 reports a name that would be ignored. Default: none. */
  ignoreVars?: string | RegExp | readonly (string | RegExp)[] | Readonly<Record<string, boolean | 0 | 1>>;
  /** Ignore names that start with `_`. Default: true. */
  ignoreUnderscored?: boolean;
  /** Called for each would-be finding. Return true to ignore it. Default: none. */
  ignoreIf?: (name: string, finding: UnusedVar) => unknown;
  /** esquery selectors. What is declared at or within a matching node is ignored. Default: none. */
  ignoreSelectors?: string | readonly string[];
  /** `local` leaves out the globals that a script declares. Default: `all`. */
  vars?: 'all' | 'local';
  /** `after-used` leaves out parameters that come before a used one. Default: `after-used`. */
  args?: 'after-used' | 'all' | 'none';
  /** Whether to check `catch` bindings. Default: `all`. */
  caughtErrors?: 'all' | 'none';
  /** Ignores all but parameters and `catch` bindings by name. Default: none. */
  varsIgnorePattern?: string | RegExp;
  /** Ignores parameters by name. Default: none. */
  argsIgnorePattern?: string | RegExp;
  /** Ignores `catch` bindings by name. Default: none. */
  caughtErrorsIgnorePattern?: string | RegExp;
  /** Ignores the elements of array patterns by name. Default: none. */
  destructuredArrayIgnorePattern?: string | RegExp;
  /** Ignore `a` in `{ a, ...rest }`. Default: true. */
  ignoreRestSiblings?: boolean;
  /** Ignore `using` and `await using` declarations. Default: true. */
  ignoreUsingDeclarations?: boolean;
  /** Ignore a class that has a `static {}` block. Default: true. */
  ignoreClassWithStaticInitBlock?: boolean;
  /** Accepted from an ESLint config, at its default only: a used name is never a finding. Default: false. */
  reportUsedIgnorePattern?: false;
  /** Accepted from an ESLint config. It changes nothing, since nothing is fixed here. Default: none. */
  enableAutofixRemoval?: { imports?: boolean };
  /** Whether JSX uses an imported factory. Default: from pragmas and the nearest tsconfig, else it does. */
  jsxRuntime?: 'classic' | 'automatic';
  /** Keep results in `node_modules/.cache/vitest-explain`. Default: true for a folder, a glob or the project. */
  cache?: boolean;
}

/** `diag` is for findings and errors, and `note` for the rest. */
export type TestVarsResult = [kind: 'diag' | 'note', message: string];

/** The exit code is 0 if clean, 1 with findings, and 2 if the file could not be checked. */
export type TestVarsHandler<Returned> = (
  filename: string,
  exitCode: 0 | 1 | 2,
  results: TestVarsResult[],
) => Returned;
