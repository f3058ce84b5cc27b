// Runs in a worker, and unpacks the files of one import.

import { expose } from 'comlink';
import { initSync, unpack } from '../../wasm/unpack/sscn_unpack.js';
import { coded } from '../language/message.js';

/** Files that the core can read, and what the reader should know of how they were made so. */
export interface PlainFiles {
  files: File[];
  notes: string[];
}

const api = {
  async unpack(module: Uint8Array<ArrayBuffer>, given: File[], maxBytes: number): Promise<PlainFiles> {
    initSync({ module });
    const { files, notes }: PlainFiles = { files: [], notes: [] };
    const names = given.map(({ name }) => name);
    const bytes = await Promise.all(given.map(async (file) => new Uint8Array(await file.arrayBuffer())));
    try {
      unpack(names, bytes, maxBytes, (name, contents, encoding) => {
        files.push(new File([contents], name));
        if (encoding) notes.push(coded('note-not-utf8', { file: name, encoding }));
      });
    } catch (error) {
      if (Array.isArray(error)) {
        const [code, name, detail] = error as ['unpack-damaged', string, string];
        throw new Error(coded(code, { file: name, detail }));
      }
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
      throw new Error(coded('unpack-stopped', { file: names.join(', ') }));
    }
    return { files, notes };
  },
};

export type UnpackApi = typeof api;
expose(api);
