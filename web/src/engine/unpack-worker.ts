// Runs in a worker, and unpacks one file.
import { expose } from 'comlink';
import { initSync, unpack } from '../../wasm/unpack/sscn_unpack.js';

const api = {
  async unpack(module: Uint8Array<ArrayBuffer>, file: File, maxBytes: number): Promise<File[]> {
    initSync({ module });
    const files: File[] = [];
    const bytes = new Uint8Array(await file.arrayBuffer());
    try {
      unpack(file.name, bytes, maxBytes, (name, contents) => files.push(new File([contents], name)));
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
      throw new Error(`${file.name} could not be unpacked. It may be damaged, or too large for the memory here.`);
    }
    return files;
  },
};

export type UnpackApi = typeof api;
expose(api);
