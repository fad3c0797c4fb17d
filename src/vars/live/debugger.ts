import type { Debugger, Session } from 'node:inspector';
import process from 'node:process';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { messageOf } from '../../text/message.js';
import { releasePause } from './release-pause.js';

/** Where a script came from. `startLine` and `startColumn` shift every location that V8 reports in it. */
export type ScriptOrigin = Pick<Debugger.ScriptParsedEventDataType, 'url' | 'startLine' | 'startColumn'>;

const origins = new Map<string, ScriptOrigin>();
let session: Session | undefined;

function connect(): Session {
  try {
    // Not imported: a Node built without the inspector throws on loading it.
    const connected = new (process.getBuiltinModule('node:inspector').Session)();
    connected.connect();
    return connected;
  } catch (cause) {
    throw new Error(
      `Live values need node:inspector, which is not available here (${messageOf(cause)}). ` +
        'Run in a Node.js that has the inspector, and is allowed to use it.',
      { cause },
    );
  }
}

/**
 * The session stays open for good: when the last debugger leaves, V8 drops the block counters that
 * coverage relies on. It does not keep the process alive, and ignores `debugger` statements.
 */
function openSession(): Session {
  if (session) return session;
  session = connect();
  // From Node 22 on this is always so. Without it, a value that V8 does not have reads as `undefined`.
  if (Number.parseInt(process.versions.node) < 22) setFlagsFromString('--experimental-value-unavailable');
  session.on('Debugger.scriptParsed', ({ params: { scriptId, url, startLine, startColumn } }) => {
    origins.set(scriptId, { url, startLine, startColumn });
  });
  send('Debugger.enable');
  send('Debugger.setSkipAllPauses', { skip: true });
  return session;
}

/** A session in the same thread answers before `post` returns. */
export function send<Result>(method: string, parameters: object = {}): Result {
  let answer: { error: Error | null; result: unknown } | undefined;
  openSession().post(method, parameters, (error, result) => (answer = { error, result }));
  if (!answer) throw new Error(`The inspector did not answer ${method}.`);
  if (answer.error) throw answer.error;
  return answer.result as Result;
}

export function originOf(scriptId: string): ScriptOrigin {
  return origins.get(scriptId) ?? { url: '', startLine: 0, startColumn: 0 };
}

/** V8 names a script by a URL or by a path. This gives the path, with forward slashes. */
export function pathOf(url: string): string {
  return (url.startsWith('file:') ? fileURLToPath(url) : url).replaceAll('\\', '/');
}

/** Pauses this thread, lets `read` look at its frames, innermost first, and resumes. */
export function whilePaused<Result>(read: (frames: Debugger.CallFrame[]) => Result): Result {
  let outcome = (): Result => {
    throw new Error('Cannot read live values while a debugger has paused the program. Resume it first.');
  };
  const onPause = ({ params }: { params: Debugger.PausedEventDataType }): void => {
    try {
      const result = read(params.callFrames);
      outcome = () => result;
    } catch (error) {
      // Node would turn an error in a listener into a warning.
      outcome = () => {
        throw error;
      };
    }
    // This releases the frames' handles. The pause itself ends when the listener returns.
    openSession().post('Debugger.resume');
    releasePause();
  };

  openSession().once('Debugger.paused', onPause);
  try {
    send('Debugger.setSkipAllPauses', { skip: false });
    send('Debugger.pause');
  } finally {
    send('Debugger.setSkipAllPauses', { skip: true });
    openSession().off('Debugger.paused', onPause);
  }
  return outcome();
}
