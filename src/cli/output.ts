import { closeSync, openSync, writeFileSync } from 'node:fs';
import { statOf } from '../source/files/paths.js';
import { languageOf } from '../source/language.js';
import { messageOf } from '../text/message.js';

/** Takes a long report piece by piece. */
export interface Output {
  write: (text: string) => Promise<void> | void;
  close: () => void;
}

/** Waits for each piece to be taken, so that a slow reader costs no memory and a closed pipe stops the work. */
export const standardOutput: Output = {
  write: (text) => new Promise((resolve) => process.stdout.write(text, () => resolve())),
  close() {},
};

/** The file is not touched until there is something to put in it. */
export function fileOutput(path: string): Output {
  if (languageOf(path) && statOf(path))
    throw new Error(
      `-o would overwrite the source file ${path}. Give -o a file for the report, such as xref.txt.`,
    );
  let descriptor: number | undefined;
  return {
    write(text) {
      try {
        writeFileSync((descriptor ??= openSync(path, 'w')), text);
      } catch (error) {
        throw new Error(`Cannot write ${path}: ${messageOf(error)}`, { cause: error });
      }
    },
    close() {
      if (descriptor !== undefined) closeSync(descriptor);
    },
  };
}

/** Turns each file's share of the results into text. `end` gives whatever must follow the last. */
export interface Format<Share> {
  add: (share: Share) => string;
  end: () => string;
}

/** One JSON array, with an item a line. It may be longer than a string can be. */
export function jsonFormat<Share>(itemsOf: (share: Share) => readonly unknown[]): Format<Share> {
  let count = 0;
  return {
    add: (share) =>
      itemsOf(share)
        .map((item) => `${count++ === 0 ? '[' : ','}\n  ${JSON.stringify(item)}`)
        .join(''),
    end: () => (count === 0 ? '[]\n' : '\n]\n'),
  };
}
