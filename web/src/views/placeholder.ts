// What stands in for a simulator until the core has come, or if it cannot.

import { render } from 'lit';
import usual from '../../wasm/usual.json';
import type { Message } from '../base/message.js';
import type { Language } from '../language/language.js';
import { say, setLanguage, t } from '../language/words.js';
import { html } from '../ui/html.js';
import { rich } from '../ui/rich.js';
import { heading } from './heading.js';

export interface Placeholder {
  language: Language;
  /** Whether the simulator is the whole page, and whether that was opened without a link. */
  isPage: boolean;
  isBare: boolean;
  /** The share of the core that has arrived, where that is known. */
  done?: number;
  failure?: Message;
}

export function showPlaceholder(element: HTMLElement, { language, isPage, isBare, done, failure }: Placeholder): void {
  setLanguage(language);
  [element.lang, element.dir] = [language.tag, language.isRightToLeft ? 'rtl' : 'ltr'];
  const bar = done === undefined ? html`<progress></progress>` : html`<progress value=${done}></progress>`;
  const waiting = html`
    ${isBare ? html`<p>${rich('welcome', usual)}</p>` : ''}
    <label role="status">${bar}${t('loading')}</label>
  `;
  const contents = failure ? html`<p role="alert">${say(failure)}</p>` : waiting;
  render(
    html`${isPage ? html`<header>${heading()}</header>` : ''}
      <div>${contents}</div>`,
    element,
  );
}
