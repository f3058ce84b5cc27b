// Handing files to the reader.

import { coded, Failure } from '../base/message.js';
import type { Session } from '../engine/session.js';
import { runAction } from './view.js';

/** Makes a file and offers it for saving. */
export function download(
  session: Session,
  name: string,
  make: (signal: AbortSignal) => Promise<Blob | string> | string,
): Promise<void> {
  return runAction(session, async (signal) => {
    const contents = await make(signal);
    const href = URL.createObjectURL(typeof contents === 'string' ? new Blob([contents]) : contents);
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    // A sandbox can block a download without telling the page.
    if (self.origin === 'null' && window !== top) session.notify(coded('failure-download'));
  });
}

/** Excel reads a CSV file as UTF-8 only after this mark, which many other programs take for part of the header. */
export const forExcel = (csv: Blob | string) => new Blob(['\ufeff', csv]);

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** A canvas as PNG, with the link that reproduces it in a text chunk. */
export async function pngWithLink(canvas: HTMLCanvasElement, link: string): Promise<Blob> {
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Failure(coded('failure-picture'));
  const body = new TextEncoder().encode(`tEXtSource\0${link}`);
  const word = (value: number) => new Uint8Array([value >>> 24, value >>> 16, value >>> 8, value]);
  const headerEnd = 33;
  return new Blob([png.slice(0, headerEnd), word(body.length - 4), body, word(crc32(body)), png.slice(headerEnd)], {
    type: 'image/png',
  });
}
