// English: the fallback of every language, and what programs and data files get.
import catalogue from 'virtual:english';
import { Language } from './language.js';

export const ENGLISH = new Language('en', catalogue);

/** A copy of plain data, with each coded message in it in English. */
export function inEnglish<T>(data: T): T {
  if (typeof data === 'string') return ENGLISH.say(data) as T;
  if (Array.isArray(data)) return data.map(inEnglish) as T;
  if (!data || Object.getPrototypeOf(data) !== Object.prototype) return data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, inEnglish(value)])) as T;
}
