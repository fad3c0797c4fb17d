import process from 'node:process';

const LONGEST_WAIT_MS = 500;

const RESUME = `
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  session.connectToMainThread();
  session.post('Debugger.resume');
  session.disconnect();
  const sent = process.getBuiltinModule('node:worker_threads').workerData;
  Atomics.store(sent, 0, 1);
  Atomics.notify(sent, 0);
`;

/**
 * With a debugger attached from outside, Node holds a pause until another thread says to resume.
 * Call this during the pause. Only the main thread can be reached in that way.
 */
export function releasePause(): void {
  if (process.getBuiltinModule('node:inspector').url() === undefined) return;
  const { isMainThread, Worker } = process.getBuiltinModule('node:worker_threads');
  if (!isMainThread) return;

  const sent = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  new Worker(RESUME, { eval: true, workerData: sent, execArgv: [], env: {} }).unref();
  // If nobody is attached after all, a late request could end some later pause.
  Atomics.wait(sent, 0, 0, LONGEST_WAIT_MS);
}
