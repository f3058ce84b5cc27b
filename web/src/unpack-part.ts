// What only archives, workbooks and text in older encodings need.

import base64 from 'virtual:unpack-wasm';
import { wrap } from 'comlink';
import { fromBase64 } from './engine/base64.js';
import type { PlainFiles, UnpackApi } from './engine/unpack-worker.js';
import UnpackWorker from './engine/unpack-worker.js?worker&inline';
import { coded } from './language/message.js';

/** The plain files inside these. Its worker is ended afterwards, as wasm never gives memory back. */
export function unpack(files: File[], maxBytes: number, signal: AbortSignal): Promise<PlainFiles> {
  const worker = new UnpackWorker();
  return new Promise<PlainFiles>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.addEventListener('error', () =>
      reject(new Error(coded('unpack-blocked', { file: files.map(({ name }) => name).join(', ') }))),
    );
    wrap<UnpackApi>(worker).unpack(fromBase64(base64), files, maxBytes).then(resolve, reject);
  }).finally(() => worker.terminate());
}
