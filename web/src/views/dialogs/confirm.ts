// <sscn-confirm>: asks before something is lost. The browser's own `confirm` is blocked in a sandbox.

import type { CodeWithoutValues } from '../../base/message.js';
import { t } from '../../language/words.js';
import { html } from '../../ui/html.js';
import { define } from '../../ui/view.js';
import { Dialog } from './dialog.js';

class ConfirmDialog extends Dialog {
  static override properties = {
    question: { attribute: false },
    detail: { attribute: false },
    action: { attribute: false },
  };
  declare question: CodeWithoutValues;
  declare detail: CodeWithoutValues;
  declare action: CodeWithoutValues;
  declare onConfirm: () => void;

  private confirm(): void {
    this.onConfirm();
    this.close();
  }

  override render() {
    return this.frame(
      t(this.question),
      html`
        <p>${t(this.detail)}</p>
        <div class="row">
          <button class="primary" @click=${this.close}>${t('cancel')}</button>
          <button @click=${this.confirm}>${t(this.action)}</button>
        </div>
      `,
    );
  }
}

define('sscn-confirm', ConfirmDialog);
