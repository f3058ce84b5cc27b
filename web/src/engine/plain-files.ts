// The reader's files as workers can read them: copied, and unpacked if need be.
import { loadUnpacker } from '#parts';
import { checkFileSize, maxFileBytes } from '../../wasm/sscn.js';
import type { PlainFiles } from './unpack-worker.js';

const BYTES_AT_ONCE = 1 << 22;

/** Whether it starts as gzip or zip does, or as XML that declares another encoding than UTF-8. */
async function isPacked(file: File): Promise<boolean> {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 200).arrayBuffer()));
  const isArchive = ['\x1f\x8b', 'PK\x03\x04', 'PK\x05\x06'].some((signature) => start.startsWith(signature));
  return isArchive || /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf-8["'])/i.test(start);
}

async function isUtf8(file: File): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  for (let start = 0; start < file.size; start += BYTES_AT_ONCE) {
    const bytes = await file.slice(start, start + BYTES_AT_ONCE).arrayBuffer();
    try {
      decoder.decode(bytes, { stream: start + BYTES_AT_ONCE < file.size });
    } catch {
      return false;
    }
  }
  return true;
}

export async function plainFiles(files: File[], signal: AbortSignal): Promise<PlainFiles> {
  for (const { name, size } of files) checkFileSize(name, size);
  for (const file of files)
    if ((await isPacked(file)) || !(await isUtf8(file)))
      return (await loadUnpacker()).unpack(files, maxFileBytes(), signal);
  // Workers read the files again later, when the ones on disk may have been changed or moved.
  const copies = files.map(async (file) => new File([await file.arrayBuffer()], file.name));
  return { files: await Promise.all(copies), notes: [] };
}
