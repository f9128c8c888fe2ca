// Each locale's file has a copy of this one, so all that they share is kept on `globalThis`.
import type { Messages } from '../board/messages.js';
import { hostOf } from '../dom/view.js';
import type { FileTexts } from '../files/texts.js';
import { LANGUAGE_CHANGE, REGISTRY, type Registry } from './lookup.js';
import { fillerFor, type Locale, type Text } from './text.js';

export interface Translation {
  /** Besides its own facts, each can name `items`, which is `several` filled in. */
  context: Record<keyof Messages, Text>;
  files: FileTexts;
}

const tellOfChange = () => globalThis.document?.defaultView?.dispatchEvent(new Event(LANGUAGE_CHANGE));

/** The tag as `Intl` writes it, and the translations that could serve it, the closest last. */
function readTag(lang: string): { tag: string; candidates: string[] } | undefined {
  try {
    const locale = new Intl.Locale(lang.trim().replaceAll('_', '-'));
    const language = locale.language === 'no' ? 'nb' : locale.language;
    // `zh-TW` implies its script. A region is never implied, or `pt` would be Brazil's.
    const subtags = [locale.maximize().script, locale.region];
    return {
      tag: locale.toString(),
      candidates: [language, ...subtags.map((each) => `${language}-${each}`)],
    };
  } catch {
    // An empty or malformed `lang` says that the language is unknown.
    return undefined;
  }
}

class Translations implements Registry {
  readonly #translations = new Map<string, Translation>();
  readonly #locales = new Map<string, Locale | undefined>();
  readonly #watched = new WeakSet<Node>();

  add(tag: string, translation: Translation): void {
    this.#translations.set(tag, translation);
    this.#locales.clear();
    tellOfChange();
  }

  localeOf(element: Element): Locale | undefined {
    const lang = this.#languageOf(element);
    if (!this.#locales.has(lang)) this.#locales.set(lang, this.#prepare(lang));
    return this.#locales.get(lang);
  }

  /** The nearest `lang`, across shadow roots. Each tree on the way is watched for changes to it. */
  #languageOf(element: Element): string {
    const root = element.getRootNode();
    if (element.isConnected && !this.#watched.has(root)) {
      this.#watched.add(root);
      new MutationObserver(tellOfChange).observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    const marked = element.closest('[lang]');
    if (marked) return marked.getAttribute('lang')!;
    const host = hostOf(element);
    return host ? this.#languageOf(host) : '';
  }

  #prepare(lang: string): Locale | undefined {
    const { tag, candidates } = readTag(lang) ?? {};
    const found = candidates?.flatMap((each) => this.#translations.get(each) ?? []);
    if (!tag || !found?.length) return undefined;
    const merged = (part: keyof Translation) =>
      Object.fromEntries(found.flatMap((each) => Object.entries<Text>(each[part])));
    const fill = fillerFor(tag);
    const texts = merged('context');
    const messageFor = (text: Text) => (facts: object) =>
      fill(text, { ...facts, items: texts.several && fill(texts.several, { ...facts }) });
    const context = Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, messageFor(text)]));
    return { tag, fill, context, files: merged('files') };
  }
}

/** Makes a translation known to the kit, which may have loaded already or may load later. */
export function register(tag: string, translation: Translation): void {
  ((globalThis as { [REGISTRY]?: Translations })[REGISTRY] ??= new Translations()).add(tag, translation);
}
