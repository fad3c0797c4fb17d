import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vitest/config';
import type { Vitest } from 'vitest/node';
import { builtFile } from '../../on-demand.js';
import { SWITCH } from '../../option-rules.js';
import { type Given, givenTo } from '../reporter/given.js';
import type { ExplainReporter } from '../reporter/reporter.js';
import { REPORTER_RULES, type ReporterOptions, siftOptions } from '../reporter/options.js';
import { ADOPT, type Adopter } from './adopter.js';
import { addLateReporter, addLateTransform } from './internals.js';
import { noteAheadFor, testFileTransform, trackProjects } from './test-files.js';

export type { AddedMatchers } from '../types.js';

export interface PluginOptions extends ReporterOptions {
  /** Transforms test files, so that a failure shows its expression and the values inside it. Default: true. */
  operands?: boolean;
}

const NAME = 'vitest-explain';

/** Explains the failures of every project, and ends a run with a digest of them. It does nothing outside Vitest. */
export default function explain(given: PluginOptions = {}): Plugin {
  const { options, problems } = siftOptions(given, { ...REPORTER_RULES, operands: SWITCH });
  const { operands = true, ...reporterOptions } = options as PluginOptions;
  // Vitest makes a new config when it restarts.
  const served = new WeakSet<Vitest['config']>();

  /** The reporter adds the setup file to every project, and prints the digest. */
  async function reporterFor(vitest: Vitest): Promise<ExplainReporter | undefined> {
    if (served.has(vitest.config)) return undefined;
    served.add(vitest.config);
    trackProjects(vitest);
    if (operands) void noteAheadFor(vitest);
    // Imported here, since it imports Vitest, which a plain build has no use for.
    const entry = (await import(builtFile('vitest/reporter/index.js').href)) as {
      default: typeof ExplainReporter;
    };
    const reporter = new entry.default(reporterOptions);
    Object.assign(givenTo(reporter) as Given, { added: true, problems, showsSource: operands });
    return reporter;
  }

  const plugin: Plugin & Adopter = {
    name: NAME,
    enforce: 'pre',
    apply: 'serve',
    // Projects need not inherit a root config's plugins, and then Vitest calls no hook of ours.
    config: ({ test }) =>
      test?.projects && { test: { globalSetup: [fileURLToPath(builtFile('vitest/plugin/root-setup.js'))] } },
    // This runs after the command line and Vitest's defaults have chosen the reporters.
    async configureVitest({ vitest }) {
      const reporter = await reporterFor(vitest);
      if (reporter) vitest.config.reporters.push(reporter);
    },
    transform: operands ? { order: 'pre', handler: testFileTransform } : undefined,
    async [ADOPT](vitest) {
      const reporter = await reporterFor(vitest);
      if (reporter) addLateReporter(vitest, reporter);
      if (operands) for (const project of vitest.projects) addLateTransform(project, plugin);
    },
  };
  return plugin;
}
