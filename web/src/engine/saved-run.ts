// "Download this run": the single file, opening on one link, with any imported files inside it.

import { fromBase64, toBase64 } from '../base/base64.js';
import { coded, Failure } from '../base/message.js';
import type { Dataset } from './files.js';

interface StoredDataset extends Omit<Dataset, 'files'> {
  files: { name: string; base64: string }[];
}

/** A browser's longest string is about 512 MB, and base64 adds a third. */
const MAX_BYTES = 300_000_000;

/** As JSON, for a saved run or a notebook. */
export async function storedDataset({ files, ...rest }: Dataset): Promise<string> {
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES) throw new Failure(coded('failure-saved-run'));
  const stored: StoredDataset = {
    files: await Promise.all(files.map(async (file) => ({ name: file.name, base64: await toBase64(file) }))),
    ...rest,
  };
  // No file name can close the script element once its "<" is escaped.
  return JSON.stringify(stored).replaceAll('<', '\\u003c');
}

export async function savedRun(file: string, link: string, dataset?: Dataset): Promise<Blob> {
  // The page's own element comes before any script that mentions the name.
  const [start, end] = [file.indexOf('<sscn-sim'), file.indexOf('</sscn-sim>')];
  const opening = `<sscn-sim data-page link="${link.replaceAll('&', '&amp;')}">`;
  const files = dataset ? `<${'script'} type="application/json">${await storedDataset(dataset)}</${'script'}>` : '';
  return new Blob([file.slice(0, start), opening, files, file.slice(end)], { type: 'text/html' });
}

export function readSavedDataset(element: Element): Dataset | undefined {
  const text = element.querySelector('script[type="application/json"]')?.textContent;
  return text ? parseDataset(text) : undefined;
}

export function parseDataset(text: string): Dataset {
  const { files, ...rest }: StoredDataset = JSON.parse(text);
  return { files: files.map(({ name, base64 }) => new File([fromBase64(base64)], name)), ...rest };
}
