// The base of modal dialogs.
import { t } from '../../language/words.js';
import { html } from '../../ui/html.js';
import { iconButton } from '../../ui/icons.js';
import { View } from '../../ui/view.js';

/** Opens when it is added to the page, and calls `onClose` to be removed. */
export class Dialog extends View {
  declare onClose: () => void;

  protected override firstUpdated(): void {
    this.querySelector('dialog')?.showModal();
  }

  protected close(): void {
    this.querySelector('dialog')?.close();
  }

  protected frame(title: string, contents: unknown) {
    return html`
      <dialog aria-label=${title} @close=${() => this.onClose()}>
        <div class="stack">
          <div class="heading">
            <h2>${title}</h2>
            ${iconButton('close', t('close'), () => this.close())}
          </div>
          ${contents}
        </div>
      </dialog>
    `;
  }
}
