// <sscn-language>: the menu of languages, and the theme.
import descriptions from 'virtual:language-descriptions';
import { languageTags } from '#parts';
import type { Run } from '../../../wasm/sscn.js';
import { keepChoice, keptChoice } from '../../language/choice.js';
import { t } from '../../language/words.js';
import '../../ui/control.js';
import { html } from '../../ui/html.js';
import { define } from '../../ui/view.js';
import { Dialog } from './dialog.js';

class LanguageDialog extends Dialog {
  static override properties = { run: { attribute: false } };
  declare run: Run;

  private choose(lang: string | null): void {
    keepChoice(lang ?? '');
    this.session.change({ lang }, true);
    this.close();
  }

  override render() {
    const { session, run } = this;
    const isChosen = run.scenario.lang !== 'auto' || keptChoice();
    const language = (tag: string) => {
      const { name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag), note } = descriptions[tag] ?? {};
      return html`
        <button
          lang=${tag}
          dir="auto"
          translate="no"
          aria-pressed=${tag === session.language.tag}
          @click=${() => this.choose(tag)}
        >
          <b>${name}</b>
          ${note ? html`<small>${note}</small>` : ''}
        </button>
      `;
    };
    const automatic = html`<button @click=${() => this.choose(null)}>${t('languages.automatic')}</button>`;
    const setTheme = (theme: string) => session.change({ theme }, true);
    return this.frame(
      t('languages'),
      html`
        <div class="languages" role="group" aria-label=${t('setting-language')}>${languageTags().map(language)}</div>
        <p class="help">${t('languages.unreviewed')}</p>
        ${isChosen ? html`<div class="row">${automatic}</div>` : ''}
        <sscn-control class="as-field" key="theme" .run=${run} .onInput=${setTheme}></sscn-control>
      `,
    );
  }
}

define('sscn-language', LanguageDialog);
