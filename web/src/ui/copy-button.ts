// Copies text, or shows it ready to select where the clipboard is denied.
import { t } from '../language/words.js';
import { html } from './html.js';
import { icon } from './icons.js';
import { define, View } from './view.js';

const CONFIRM_MS = 2000;

class CopyButton extends View {
  static override properties = { text: {}, label: {}, outcome: { state: true } };
  declare text: string;
  declare label: string;
  declare outcome?: 'copied' | 'denied';

  private async copy(): Promise<void> {
    try {
      // Asking without the permission would log an error in the host's console.
      const policy = (document as { featurePolicy?: { allowsFeature(name: string): boolean } }).featurePolicy;
      if (policy?.allowsFeature('clipboard-write') === false) throw new Error('denied');
      await navigator.clipboard.writeText(this.text);
      this.outcome = 'copied';
      setTimeout(() => this.dismiss(), CONFIRM_MS);
    } catch {
      this.outcome = 'denied';
      await this.updateComplete;
      this.querySelector('input')?.focus();
      this.querySelector('input')?.select();
    }
  }

  private dismiss(): void {
    this.outcome = undefined;
  }

  override render() {
    const byHand = html`
      <label class="by-hand">
        ${t('copy-denied')}
        <input readonly dir="ltr" .value=${this.text} @blur=${this.dismiss} />
      </label>
    `;
    return html`
      <button @click=${this.copy} aria-label=${this.label}>
        ${icon('link')}
        <span class="wide-only">${this.label}</span>
      </button>
      <span role="status" class=${this.outcome === 'copied' ? 'tip' : 'unseen'}>
        ${this.outcome === 'copied' ? t('copied') : ''}
      </span>
      ${this.outcome === 'denied' ? byHand : ''}
    `;
  }
}

define('sscn-copy', CopyButton);
