// Which language a reader gets, and fetching it.
import { languageTags, loadCatalogue } from '#parts';
import { recall, remember } from '../base/storage.js';
import { ENGLISH } from './english.js';
import { Language } from './language.js';

/** A language and its script, so that de-AT finds de, and zh-TW does not find zh-Hans. */
function writingOf(tag: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(tag.replaceAll('_', '-')).maximize();
    return `${language}-${script}`;
  } catch {
    return undefined;
  }
}

/** The tag of the catalogue that serves this one. */
export function catalogueFor(tag: string): string | undefined {
  const tags = languageTags();
  const exact = tags.find((own) => own.toLowerCase() === tag.toLowerCase().replaceAll('_', '-'));
  // English goes first, as a browser takes a while to load its tables of languages.
  if (exact || /^en\b/i.test(tag)) return exact ?? 'en';
  const writing = writingOf(tag);
  return writing && tags.find((own) => writingOf(own) === writing);
}

/** `wanted` has the most wanted first. */
export const bestCatalogue = (wanted: readonly string[]) => catalogueFor(wanted.find(catalogueFor) ?? 'en') ?? 'en';

/** By the text, for a link that the core has not read yet, or has refused. */
export const languageIn = (link: string) => [...link.matchAll(/(?:^|[#?&;])lang=([\w-]*)/gi)].at(-1)?.[1];

/** The language that the page declares at this element, if it does. */
export function declaredAt(element: Element): string | undefined {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest('[lang]')?.getAttribute('lang') || (host && declaredAt(host));
}

/** What was last chosen in this tab's menu, so that Back and links without a language do not undo it. */
export const keptChoice = () => recall('sessionStorage', 'language');
export const keepChoice = (tag: string) => remember('sessionStorage', 'language', tag);

const loaded = new Map([['en', ENGLISH]]);

export async function loadLanguage(tag: string): Promise<Language> {
  const language = loaded.get(tag) ?? new Language(tag, await loadCatalogue(tag), ENGLISH);
  loaded.set(tag, language);
  return language;
}
