export type { Report } from './json-report.js';
export type { ReporterOptions } from './options.js';
export { ExplainReporter as default } from './reporter.js';
