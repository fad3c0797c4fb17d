import { escapeControls } from '../text/escape.js';
import { CallGraphBuilder } from '../vars/xref/call-graph.js';
import { crossReference } from '../vars/xref/cross-reference.js';
import type { FileXref } from '../vars/xref/cross-reference.js';
import type { Tracer } from '../vars/xref/reader.js';
import { isGraphFormat, mermaidWarning, renderGraph } from '../vars/xref/render-graph.js';
import { renderRaw, renderReport } from '../vars/xref/render.js';
import { traceNode, traceScopes } from '../vars/xref/trace.js';
import { parseFlags } from './flags.js';
import { fileOutput, jsonFormat, standardOutput } from './output.js';
import type { Format } from './output.js';
import { printView } from './print-view.js';
import { selectArguments, sourceFlagsHelp } from './sources.js';

const HELP = `Usage: vitest-explain xref [targets] [options]

Lists every definition and use of each name. A target is a file, folder or glob.
With no target it reads the project.

  -o, --output FILE      Write to a file (- is standard output)
  -d, --no-definitions   Leave out the (definitions) sections
  -r, --raw              A line per event: file, subroutine, line, package, kind, name, event
  -D, --debug t|O        Trace scope tracking (t) or each node visited (O), on standard error
  --json                 Print the events as a JSON array
  --name NAME            Only this name: add, Cart.add, cfg.port
  --members              Show the member or index that each use reaches: cfg.port, list[…]
  --select SELECTOR      Only what is within nodes that match an esquery selector
  --graph mermaid|dot    Print the call graph
  --types                File member calls under their class or interface (needs TypeScript 7.1)
${sourceFlagsHelp(22)}
  -h, --help

Before a line number: i introduced, s function defined, f type defined, & called, w written,
and nothing for a read.
Exit code: 0 done, 2 something could not be read.
`;

const FLAGS = {
  output: { type: 'string', short: 'o' },
  'no-definitions': { type: 'boolean', short: 'd' },
  raw: { type: 'boolean', short: 'r' },
  debug: { type: 'string', short: 'D', multiple: true },
  json: { type: 'boolean' },
  name: { type: 'string' },
  members: { type: 'boolean' },
  select: { type: 'string' },
  graph: { type: 'string' },
  types: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function chooseFormat(
  {
    raw,
    json,
    graph,
    members = false,
  }: {
    raw?: boolean;
    json?: boolean;
    graph?: string;
    members?: boolean;
  },
  warn: (warning: string) => void,
): Format<FileXref> {
  if ([raw, json, graph].filter((flag) => flag !== undefined).length > 1)
    throw new Error('Choose only one of -r, --json and --graph.');
  if (json) return jsonFormat(({ entries }) => entries);
  if (graph === undefined)
    return { add: ({ entries }) => (raw ? renderRaw : renderReport)(entries, { members }), end: () => '' };
  if (!isGraphFormat(graph)) throw new Error(`--graph must be mermaid or dot. Got "${graph}".`);
  const builder = new CallGraphBuilder();
  return {
    add(share) {
      builder.add(share);
      return '';
    },
    end() {
      const calls = builder.build();
      const text = renderGraph(calls, graph);
      const warning = graph === 'mermaid' && mermaidWarning(calls, text);
      if (warning) warn(warning);
      return text;
    },
  };
}

function chooseTracer(letters: string): Tracer {
  if (/[^tO]/.test(letters))
    throw new Error(`-D takes t, for scope tracking, or O, for nodes. Got "${letters}".`);
  const print = (line: string): void => void process.stderr.write(`${line}\n`);
  return {
    onNode: letters.includes('O') ? (file, node, lines) => print(traceNode(file, node, lines)) : undefined,
    onModel: letters.includes('t') ? (source) => traceScopes(source).forEach(print) : undefined,
  };
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags('xref', args, FLAGS);
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const { name, select, types, debug = [], output: path = '-' } = values;
  const warnings: string[] = [];
  const format = chooseFormat(values, (warning) => warnings.push(warning));
  const output = path === '-' ? standardOutput : fileOutput(path);
  const selection = selectArguments(positionals);
  const options = { definitions: !values['no-definitions'], name, select, types };
  const results = crossReference(selection.inputs, options, chooseTracer(debug.join('')));

  let count = 0;
  const add = (share: FileXref): string => {
    count += share.entries.length;
    return format.add(share);
  };
  const exitCode = await printView({ selection, results, format: { ...format, add }, output });
  const filters = [name && `the name ${name}`, select && `the selector ${select}`].filter(Boolean);
  if (count === 0 && exitCode === 0 && filters.length > 0)
    warnings.push(`Nothing matches ${filters.join(' and ')}.`);
  // They come last, where a long report cannot push them off the screen.
  for (const warning of warnings) process.stderr.write(`${escapeControls(warning)}\n`);
  return exitCode;
}
