// Messages in the language of the simulator that is being drawn.
//
// Simulators on one page may differ in language, so each view sets its own before it draws. Whatever outlives a
// drawing, such as a job's result or an error, must hold coded messages and not words.

import type { Code, Message, Value, ValuesOf } from '../base/message.js';
import { ENGLISH } from './english.js';
import { BOLD, type Language } from './language.js';

let current = ENGLISH;

export const currentLanguage = () => current;

export function setLanguage(language: Language): void {
  current = language;
}

/** For a code that is put together, and that the catalogue need not have. */
export const lookUp = (code: string, values?: Record<string, Value>) =>
  current.format(code, values)?.replaceAll(BOLD, '');

export const t = <Own extends Code>(code: Own, ...[values]: ValuesOf<Own>) => lookUp(code, values) ?? code;

export const say = (message: Message) => current.say(message);

/** For text within a chart or a map, which run from left to right in every language. */
export const inOwnDirection = (text: string) => current.directed(text);
