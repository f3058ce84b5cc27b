// A section that is folded away, and whose contents are not built until it is opened.
import { html } from './html.js';
import { define, View } from './view.js';

class Fold extends View {
  static override properties = { label: {}, contents: { attribute: false }, open: { state: true } };
  declare label: string;
  declare contents: () => unknown;
  declare open: boolean;

  private toggled(event: Event): void {
    this.open = (event.target as HTMLDetailsElement).open;
  }

  override render() {
    return html`
      <details @toggle=${this.toggled}>
        <summary>${this.label}</summary>
        ${this.open ? html`<div class="stack">${this.contents()}</div>` : ''}
      </details>
    `;
  }
}

define('sscn-fold', Fold);

export const fold = (label: string, contents: () => unknown) =>
  html`<sscn-fold .label=${label} .contents=${contents}></sscn-fold>`;
