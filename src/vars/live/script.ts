import type { Debugger } from 'node:inspector';
import { messageOf } from '../../text/message.js';
import { buildScopeModel } from '../../source/scope/build.js';
import { contains, type Scope, type ScopeModel } from '../../source/scope/model.js';
import { parse } from '../../source/syntax/parse.js';
import { escapeControls } from '../../text/escape.js';
import { originOf, type ScriptOrigin, send } from './debugger.js';

/** The text that V8 runs, after any bundler, and its scopes. */
export interface Script extends ScriptOrigin {
  text: string;
  lineStarts: number[];
  model: ScopeModel;
}

/** A place in a script, and the innermost scope around it. */
export interface Position {
  script: Script;
  offset: number;
  scope: Scope;
}

// Failures come in runs from one test file and its helpers, so a few scripts are enough to keep.
const MOST_KEPT = 8;
const kept = new Map<string, Script>();

function modelOf(text: string, url: string): ScopeModel {
  try {
    return buildScopeModel(parse(text, { dialect: 'jsx' }));
  } catch (cause) {
    throw new Error(
      `Cannot find the variables of ${escapeControls(url || 'evaluated code')}. ${messageOf(cause)}`,
      { cause },
    );
  }
}

function loadScript(scriptId: string): Script {
  const { scriptSource: text } = send<Debugger.GetScriptSourceReturnType>('Debugger.getScriptSource', {
    scriptId,
  });
  const lineEnds = [...text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)].map(
    (match) => match.index + match[0].length,
  );
  const origin = originOf(scriptId);
  return { ...origin, text, lineStarts: [0, ...lineEnds], model: modelOf(text, origin.url) };
}

export function positionOf({ scriptId, lineNumber, columnNumber = 0 }: Debugger.Location): Position {
  const script = kept.get(scriptId) ?? loadScript(scriptId);
  if (kept.size >= MOST_KEPT && !kept.has(scriptId)) kept.clear();
  kept.set(scriptId, script);

  const line = lineNumber - script.startLine;
  const offset = (script.lineStarts[line] ?? 0) + columnNumber - (line === 0 ? script.startColumn : 0);
  const { scopes, root } = script.model;
  return { script, offset, scope: scopes.findLast((scope) => contains(scope, offset)) ?? root };
}
