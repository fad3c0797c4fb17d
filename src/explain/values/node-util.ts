import type * as Util from 'node:util';

// Asked for at run time, because this module also loads in a browser, where there is no answer.
const util: typeof Util | undefined = globalThis.process?.getBuiltinModule?.('node:util');

export function isProxy(value: unknown): boolean {
  return util?.types.isProxy(value) ?? false;
}

/** `<pending>`, `<rejected> Error: offline` or the outline of the value. Undefined where that cannot be seen. */
export function stateOf(promise: object): string | undefined {
  if (!util?.types.isPromise(promise)) return undefined;
  const options = {
    depth: 0,
    breakLength: Infinity,
    compact: true,
    customInspect: false,
    maxStringLength: 60,
  };
  const [line = ''] = util
    .inspect(promise, options)
    .replace(/^[^{]*\{\s*/, '')
    .split('\n', 1);
  // Async hooks leave their ids on a promise, under symbols.
  return line.replace(/, \[?Symbol\(.*| \}$|,$/, '');
}
