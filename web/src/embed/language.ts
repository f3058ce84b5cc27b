// Keeps a simulator in the language that its link asks for, or else in its host page's or its reader's.

import { coded, messageOf } from '../base/message.js';
import type { Session } from '../engine/session.js';
import { bestCatalogue, catalogueFor, declaredAt, keptChoice, loadLanguage } from '../language/choice.js';
import { ENGLISH } from '../language/english.js';

export class LanguageFollower {
  private asked?: string;
  private tag?: string;

  constructor(private readonly sim: HTMLElement) {}

  private tagFor(asked = 'auto'): string {
    // The simulator's own page declares whatever it is showing.
    const declared = this.sim.hasAttribute('data-page') ? undefined : declaredAt(this.sim);
    const otherwise = declared ? [declared] : [keptChoice(), ...navigator.languages];
    return bestCatalogue([asked, ...otherwise].filter((tag) => tag && tag !== 'auto'));
  }

  /** For the time before there is a session, which will try again and report a failure. */
  loadAhead(asked?: string) {
    this.asked = this.tag = undefined;
    return loadLanguage(this.tagFor(asked)).catch(() => ENGLISH);
  }

  follow(session: Session, asked = 'auto'): void {
    const [tag, isNewlyAsked] = [this.tagFor(asked), asked !== this.asked];
    this.asked = asked;
    if (isNewlyAsked && !/^(auto)?$/i.test(asked) && !catalogueFor(asked))
      session.notify(coded('link-unknown-language', { setting: `lang=${asked}` }));
    if (tag === this.tag) return;
    this.tag = tag;
    const load = async () => {
      const language = await loadLanguage(tag);
      if (tag !== this.tag || language === session.language) return;
      session.language = language;
      session.update();
    };
    void session.track(load().catch((error: unknown) => session.notify(messageOf(error))));
  }
}
