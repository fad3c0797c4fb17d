import { formatCount } from '../text/count.js';
import { escapeControls } from '../text/escape.js';
import { countParsedFile } from './tune-engine.js';

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = '\r\x1b[K';

interface Progress {
  /** Call for each file that has to be parsed. */
  onFile: (file: string, index: number, total: number) => void;
  /** Call before writing anything else. */
  clear: () => void;
}

/** One line on standard error that counts files, if that is a terminal and the run proves long. */
export function startProgress(): Progress {
  let nextDraw = Date.now() + QUIET_MILLISECONDS;
  let isShown = false;
  return {
    onFile(file, index, total) {
      countParsedFile();
      if (Date.now() < nextDraw) return;
      // Node takes milliseconds to set the stream up, so a short run does not ask for it.
      const { stderr } = process;
      if (!stderr.isTTY || process.env.TERM === 'dumb') return;
      nextDraw = Date.now() + REDRAW_MILLISECONDS;
      const line = `${formatCount(index + 1)}/${formatCount(total)} ${escapeControls(file)}`;
      stderr.write(ERASE_LINE + line.slice(0, (stderr.columns || 80) - 1));
      isShown = true;
    },
    clear() {
      if (isShown) process.stderr.write(ERASE_LINE);
      isShown = false;
    },
  };
}
