// <sscn-hand-in>: a student's link, with their nickname, for the teacher to collect.

import type { Run } from '../../wasm/sscn.js';
import { parameter, variant } from '../engine/core.js';
import { t } from '../language/words.js';
import { shareable } from './address.js';
import { html } from './html.js';
import './copy-button.js';
import { recall, remember } from '../base/storage.js';
import { enteredValue } from './events.js';
import { define, View } from './view.js';

class HandIn extends View {
  static override properties = { run: { attribute: false }, label: {} };
  declare run: Run;
  declare label: string;
  // For this tab only, as a classroom's computers are shared.
  private nickname = recall('sessionStorage', 'nickname');

  private onInput(event: Event): void {
    this.nickname = enteredValue(event).replace(/\p{Cc}/gu, ' ');
    remember('sessionStorage', 'nickname', this.nickname);
    this.requestUpdate();
  }

  override render() {
    const domain = parameter('nickname')?.domain;
    const longest = domain?.kind === 'text' ? domain.longest : 0;
    const { link } = variant(this.run, { nickname: [...this.nickname].slice(0, longest).join('') });
    // A comma would end the link in a spreadsheet's cell.
    const text = shareable(link.replaceAll(',', '%2C'));
    return html`
      <input
        aria-label=${t('nickname.own')}
        placeholder=${t('nickname')}
        maxlength=${longest}
        autocomplete="off"
        .value=${this.nickname}
        @input=${this.onInput}
      />
      <sscn-copy label=${this.label} .text=${text}></sscn-copy>
    `;
  }
}

define('sscn-hand-in', HandIn);
