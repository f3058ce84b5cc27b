// Runs in a worker, and unpacks one file.

import { expose } from 'comlink';
import { initSync, unpack } from '../../wasm/unpack/sscn_unpack.js';
import { coded } from '../language/message.js';

const api = {
  async unpack(module: Uint8Array<ArrayBuffer>, file: File, maxBytes: number): Promise<File[]> {
    initSync({ module });
    const files: File[] = [];
    const bytes = new Uint8Array(await file.arrayBuffer());
    try {
      unpack(file.name, bytes, maxBytes, (name, contents) => files.push(new File([contents], name)));
    } catch (error) {
      if (Array.isArray(error)) {
        const [code, name, detail] = error as ['unpack-damaged', string, string];
        throw new Error(coded(code, { file: name, detail }));
      }
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
      throw new Error(coded('unpack-stopped', { file: file.name }));
    }
    return files;
  },
};

export type UnpackApi = typeof api;
expose(api);
