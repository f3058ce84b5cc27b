// The user's files. Each reading has a worker of its own, so that nothing in them can disturb the current run.
import { type Remote, wrap } from 'comlink';
import { loadImporter } from '#parts';
import type { ImportOptions } from '../../wasm/import/sscn_import.js';
import { checkFileSize } from '../../wasm/sscn.js';
import { fromBase64 } from '../base/base64.js';
import { coded, Failure } from '../base/message.js';
import { declarations } from './core.js';
import { asTrap } from './errors.js';
import type { Attempt, ImportApi, PlainFiles } from './import-worker.js';

/** Plain files, and how to read them. This is what a saved run holds. */
export interface Dataset {
  files: File[];
  options: ImportOptions;
  people: number;
  /** Whether the files give no places. */
  madeUpPlaces?: boolean;
}

const namesOf = (files: File[]) => files.map(({ name }) => name).join(', ');

/** The worker is ended afterwards, as wasm never gives memory back. */
async function inWorker<T>(files: File[], work: (api: Remote<ImportApi>) => Promise<T>, signal?: AbortSignal) {
  const { base64, ImportWorker } = await loadImporter();
  signal?.throwIfAborted();
  const [worker, file] = [new ImportWorker(), namesOf(files)];
  try {
    return await new Promise<T>((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason));
      worker.addEventListener('error', () => reject(new Failure(coded('unpack-blocked', { file }))));
      const api = wrap<ImportApi>(worker);
      api
        .load(fromBase64(base64))
        .then(() => work(api))
        .then(resolve, reject);
    });
  } catch (error) {
    throw asTrap(error) ?? error;
  } finally {
    worker.terminate();
  }
}

export async function plainFiles(files: File[], signal: AbortSignal): Promise<PlainFiles> {
  for (const { name, size } of files) checkFileSize(name, size);
  const stopped = (error: unknown) => {
    throw asTrap(error) ? new Failure(coded('unpack-stopped', { file: namesOf(files) })) : error;
  };
  return inWorker(files, (api) => api.unpack(files).catch(stopped), signal);
}

export const readFiles = (files: File[], options: ImportOptions, signal?: AbortSignal): Promise<Attempt> =>
  inWorker(files, (api) => api.read(files, options, declarations().tie_kinds), signal);

export async function networkOf({ files, options }: Dataset): Promise<Blob> {
  const { network, error } = await readFiles(files, options);
  if (!network) throw new Failure(error ?? '');
  return network;
}
