// Runs in a worker, and reads the files of one import.

import { expose } from 'comlink';
import { type ImportAttempt, type ImportOptions, initSync, read, unpack } from '../../wasm/import/sscn_import.js';
import type { Message } from '../base/message.js';

/** Files that are no longer packed, and what the reader should know of how they were made so. */
export interface PlainFiles {
  files: File[];
  notes: Message[];
}

/** With the people and ties that it gave, for the core. */
export type Attempt = ImportAttempt & { network?: Blob };

const namesOf = (files: File[]) => files.map(({ name }) => name);
const bytesOf = (files: File[]) => Promise.all(files.map(async (file) => new Uint8Array(await file.arrayBuffer())));

const api = {
  load(module: Uint8Array<ArrayBuffer>): void {
    initSync({ module });
  },

  /** Gives copies even of plain files, as those on disk may be changed or moved before the run is saved. */
  async unpack(given: File[]): Promise<PlainFiles> {
    const files: File[] = [];
    const notes = unpack(namesOf(given), await bytesOf(given), (name, bytes) => files.push(new File([bytes], name)));
    return { files, notes };
  },

  async read(files: File[], options: ImportOptions, tieKinds: string[]): Promise<Attempt> {
    let network: Blob | undefined;
    const attempt = read(namesOf(files), await bytesOf(files), options, tieKinds, (bytes) => {
      network = new Blob([bytes]);
    });
    return { ...attempt, network };
  },
};

export type ImportApi = typeof api;
expose(api);
