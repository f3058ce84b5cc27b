// A message with its stressed words in bold.
import { keyed } from 'lit/directives/keyed.js';
import type { Code, ValuesOf } from '../base/message.js';
import { BOLD } from '../language/language.js';
import { currentLanguage } from '../language/words.js';
import { html } from './html.js';

/** It is replaced as a whole, since a browser's translation moves words between its parts. */
export function rich<Own extends Code>(code: Own, ...[values]: ValuesOf<Own>) {
  const text = currentLanguage().format(code, values) ?? code;
  const parts = text.split(BOLD).map((part, index) => (index % 2 ? html`<b>${part}</b>` : part));
  return keyed(text, html`<span>${parts}</span>`);
}
