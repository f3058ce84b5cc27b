// Says what the worker is doing while it builds a country.

import { nothing } from 'lit';
import { lookUp } from '../language/words.js';
import { html } from '../ui/html.js';
import { define, View } from '../ui/view.js';

class BuildProgress extends View {
  private readonly changed = () => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    this.session.addEventListener('progress', this.changed);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.session.removeEventListener('progress', this.changed);
  }

  override render() {
    const { progress } = this.session;
    return progress
      ? html`
          <label class="building">
            ${lookUp(progress.activity)}
            <progress value=${progress.done}></progress>
          </label>
        `
      : nothing;
  }
}

define('sscn-progress', BuildProgress);
