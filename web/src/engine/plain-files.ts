// The reader's files as workers can read them: copied, and unpacked if need be.
import { loadUnpacker } from '#parts';
import { checkFileSize, maxFileBytes } from '../../wasm/sscn.js';

/** Whether it starts as gzip or zip does, or as XML that declares another encoding than UTF-8. */
async function isPacked(file: File): Promise<boolean> {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 200).arrayBuffer()));
  const isArchive = ['\x1f\x8b', 'PK\x03\x04', 'PK\x05\x06'].some((signature) => start.startsWith(signature));
  return isArchive || /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf-8["'])/i.test(start);
}

export async function plainFiles(files: File[], signal: AbortSignal): Promise<File[]> {
  for (const { name, size } of files) checkFileSize(name, size);
  const plain: File[] = [];
  for (const file of files) {
    if (await isPacked(file)) plain.push(...(await (await loadUnpacker()).unpack(file, maxFileBytes(), signal)));
    // Workers read the files again later, when the ones on disk may have been changed or moved.
    else plain.push(new File([await file.arrayBuffer()], file.name));
  }
  return plain;
}
