// The reader of files, which only an import needs.
export { default as base64 } from 'virtual:import-wasm';
export { default as ImportWorker } from './engine/import-worker.js?worker&inline';
