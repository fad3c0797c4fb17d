import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { createProject } from '../project.js';
import { configWith } from '../results.js';
import type { TestExample } from './examples.js';
import type { Fence } from './fences.js';
import { outputLines } from './output.js';

type Project = ReturnType<typeof createProject>;
type Failure = { name: string; message: string };
type FileResult = { name: string; passed: number; testErrors: Failure[]; suiteErrors: Failure[] };
type Results = { files: FileResult[]; unhandled: Failure[] };

const CONFIG = 'examples.config.mjs';
const REPORTER = fileURLToPath(new URL('results-reporter.js', import.meta.url));
const IMPORT = /^import\s[^;]*?['"];?$/gm;

const fileName = ({ fence }: TestExample) => `example-${fence.line}.test.${fence.language}`;
const withNames = (errors: Failure[]) =>
  errors.map(({ name, message }) => `${name}: ${message}`).join('\n\n');

function testSource({ kind, fence }: TestExample): string {
  const code = fence.lines.join('\n');
  if (kind === 'passes') return code;
  const imports = code.match(IMPORT) ?? [];
  const provided = ['assert', 'expect', 'test', 'vi'].filter(
    (name) => !imports.some((line) => new RegExp(`\\b${name}\\b.*\\bfrom\\b`, 's').test(line)),
  );
  return [
    `import { ${provided.join(', ')} } from 'vitest';`,
    ...imports,
    `test('example', async () => {\n${code.replace(IMPORT, '')}\n});`,
  ].join('\n');
}

async function runVitest(project: Project, examples: TestExample[]): Promise<Results> {
  const files = {
    [CONFIG]: configWith({ plugin: {}, include: examples.map(fileName) }),
    ...Object.fromEntries(examples.map((example) => [fileName(example), testSource(example)])),
  };
  const results = `${project.root}.json`;
  project.write(files);
  try {
    const run = await project.vitest(['--config', CONFIG, '--reporter', REPORTER], { DOCS_RESULTS: results });
    if (!existsSync(results)) throw new Error(`Vitest could not run the examples:\n${run.output}`);
    return JSON.parse(readFileSync(results, 'utf8'));
  } finally {
    // The page's own commands must not find these files.
    for (const name of Object.keys(files)) rmSync(join(project.root, name));
    rmSync(results, { force: true });
  }
}

/** A page may show the error's name before the message, as Vitest prints it, or leave it out. */
function failureText(errors: Failure[], shown: Fence): string {
  const showsName = /^\w*Error:/.test(shown.lines[0] ?? '');
  return showsName ? withNames(errors) : errors.map(({ message }) => message).join('\n\n');
}

/** Runs the examples together, and gives the text that belongs under each one that fails. */
export async function runTests(project: Project, examples: TestExample[]) {
  if (examples.length === 0) return [];
  const { files, unhandled } = await runVitest(project, examples);
  if (unhandled.length > 0) throw new Error(`an example left an error unhandled:\n${withNames(unhandled)}`);

  return examples.flatMap((example) => {
    const problem = (text: string) => new Error(`line ${example.fence.line}: this example ${text}`);
    const result = files.find(({ name }) => name === fileName(example));
    if (!result) throw problem('was not run.');
    const { passed, testErrors, suiteErrors } = result;
    if (suiteErrors.length > 0) throw problem(`could not run:\n${withNames(suiteErrors)}`);

    if (example.kind === 'passes') {
      if (testErrors.length > 0) throw problem(`should pass:\n${withNames(testErrors)}`);
      if (passed === 0) throw problem('ran no test.');
      return [];
    }
    if (testErrors.length === 0) throw problem('should fail, but passed.');
    const lines = outputLines(failureText(testErrors, example.shown), project.root);
    return [{ fence: example.shown, lines }];
  });
}
