// Takes the place of site.ts in the npm package, where the user's bundler loads the parts.
import shipped from 'virtual:language-tags';
import { fromBase64 } from '../base/base64.js';

export const home = undefined;
export const loadFile = undefined;
export const loadPlot = () => import('../plot-part.js');
export const loadOutlines = () => import('../atlas-part.js');
const TOWNS = import.meta.glob<string>('../../../crate/src/towns/*.tsv', { query: '?raw', import: 'default' });
export const loadTownTable = async (name: string) => (await TOWNS[`../../../crate/src/towns/${name}.tsv`]?.()) ?? '';
export const loadImporter = () => import('../import-part.js');
export const languageTags = () => shipped;
const CATALOGUES = import.meta.glob<string>(['../../../crate/locales/*.ftl', '!**/en.ftl'], {
  query: '?raw',
  import: 'default',
});
export const loadCatalogue = async (tag: string) => (await CATALOGUES[`../../../crate/locales/${tag}.ftl`]?.()) ?? '';
export const loadWasm = async () => fromBase64((await import('virtual:wasm')).default);
