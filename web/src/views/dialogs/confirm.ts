// <sscn-confirm>: asks before something is lost. The browser's own `confirm` is blocked in a sandbox.
import { html } from 'lit';
import { define } from '../../ui/view.js';
import { Dialog } from './dialog.js';

class ConfirmDialog extends Dialog {
  static override properties = { question: {}, detail: {}, action: {} };
  declare question: string;
  declare detail: string;
  declare action: string;
  declare onConfirm: () => void;

  private confirm(): void {
    this.onConfirm();
    this.close();
  }

  override render() {
    return this.frame(
      this.question,
      html`
        <p>${this.detail}</p>
        <div class="row">
          <button class="primary" @click=${this.close}>Cancel</button>
          <button @click=${this.confirm}>${this.action}</button>
        </div>
      `,
    );
  }
}

define('sscn-confirm', ConfirmDialog);
