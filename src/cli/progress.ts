import { formatCount } from '../text/count.js';
import { escapeControls } from '../text/escape.js';

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = '\r\x1b[K';

interface Progress {
  onFile: (file: string, index: number, total: number) => void;
  /** Call before writing anything else. */
  clear: () => void;
}

/** One line on standard error that counts files, if that is a terminal and the run proves long. */
export function startProgress(): Progress {
  const { stderr } = process;
  let nextDraw =
    stderr.isTTY && process.env.TERM !== 'dumb' ? performance.now() + QUIET_MILLISECONDS : Infinity;
  let isShown = false;
  return {
    onFile(file, index, total) {
      if (performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MILLISECONDS;
      const line = `${formatCount(index + 1)}/${formatCount(total)} ${escapeControls(file)}`;
      stderr.write(ERASE_LINE + line.slice(0, (stderr.columns || 80) - 1));
      isShown = true;
    },
    clear() {
      if (isShown) stderr.write(ERASE_LINE);
      isShown = false;
    },
  };
}
