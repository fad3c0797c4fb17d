import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const plain = (errors = []) => errors.map(({ name, message }) => ({ name, message }));

/** Writes each file's errors with their messages apart from their stacks, which the JSON reporter joins. */
export default class ResultsReporter {
  onTestRunEnd(modules, unhandledErrors) {
    const files = modules.map((module) => {
      const results = [...module.children.allTests()].map((test) => test.result());
      const suites = [module, ...module.children.allSuites()];
      return {
        name: basename(module.moduleId),
        passed: results.filter(({ state }) => state === 'passed').length,
        testErrors: results.flatMap(({ state, errors }) => (state === 'failed' ? plain(errors) : [])),
        suiteErrors: suites.flatMap((suite) => plain(suite.errors())),
      };
    });
    writeFileSync(process.env.DOCS_RESULTS, JSON.stringify({ files, unhandled: plain(unhandledErrors) }));
  }
}
