import type { ReporterOptions } from './options.js';

/** What one instance of the reporter was made with. */
export interface Given {
  options: ReporterOptions;
  problems: string[];
  /** The plugin added it, and the user did not name it. It then never leads. */
  added: boolean;
  /** Set by the plugin, unless its `operands` are off. */
  showsSource?: boolean;
}

/** A registered symbol, since the plugin and the reporter are bundled apart. */
export const GIVEN: unique symbol = Symbol.for('vitest-explain.reporter');

/** Undefined for a reporter that is not ours. */
export function givenTo(reporter: object): Given | undefined {
  return (reporter as { [GIVEN]?: Given })[GIVEN];
}
