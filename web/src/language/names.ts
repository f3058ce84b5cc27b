// The words for what the core lists: settings, their options, and figures. One that has none yet goes by its key.
import type { Parameter } from '../../wasm/sscn.js';
import { lookUp } from './words.js';

export const settingName = ({ name }: Parameter) => lookUp(`setting-${name}`) ?? name;
export const settingHelp = ({ name }: Parameter) => lookUp(`setting-${name}.help`) ?? '';

export const optionName = (key: string, word: string) => lookUp(`option-${key}-${word}`) ?? word;
export const optionHelp = (key: string, word: string) => lookUp(`option-${key}-${word}.help`) ?? '';

export const figureHeading = (name: string) => ({
  name,
  title: lookUp(`figure-${name}`) ?? name,
  source: lookUp(`figure-${name}.source`) ?? lookUp('figures-extension'),
  caption: lookUp(`figure-${name}.caption`),
});
