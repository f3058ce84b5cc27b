// English: the fallback of every language, and what programs and data files get.
import catalogue from 'virtual:english';
import { isCoded } from '../base/message.js';
import type { InWords } from '../base/results.js';
import { Language } from './language.js';

export const ENGLISH = new Language('en', catalogue);

function translate(data: unknown): unknown {
  if (isCoded(data)) return ENGLISH.say(data);
  if (Array.isArray(data)) return data.map(translate);
  if (!data || Object.getPrototypeOf(data) !== Object.prototype) return data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, translate(value)]));
}

/** A copy of plain data, with each message in it in English. */
export const inEnglish = <T>(data: T) => translate(data) as InWords<T>;
