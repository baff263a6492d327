import { createI18n } from 'vue-i18n'
import { causeOf, UserError } from '@shared/errors'
import { LANGUAGES, say, type Language, type Message } from '@shared/messages'

export const i18n = createI18n({
  legacy: false,
  locale: 'en' as string,
  fallbackLocale: 'en',
  // Keys are flat: a dot in one is no path.
  messageResolver: (texts, key) => (texts as Record<string, string>)[key] ?? null,
})

/** Reactive, like everything here that depends on it. */
export const language = (): Language => i18n.global.locale.value as Language

export function setLanguage(next: Language): void {
  i18n.global.locale.value = next
  document.documentElement.lang = next
}

export type Translate<Key extends string> = (key: Key, params?: Record<string, string | number>) => string

/**
 * Registers the texts of one part of the console and returns its `t`. A key that lacks a language does not compile.
 * Texts are in vue-i18n's syntax: `{name}` is a parameter, and `one | many` is chosen by the parameter `count`.
 */
export function defineTexts<Key extends string>(
  part: string,
  texts: Record<Key, Record<Language, string>>,
): Translate<Key> {
  const entries = Object.entries<Record<Language, string>>(texts)
  for (const each of LANGUAGES) {
    i18n.global.mergeLocaleMessage(
      each,
      Object.fromEntries(entries.map(([key, text]) => [`${part}.${key}`, text[each]])),
    )
  }
  return (key, params = {}) => i18n.global.t(`${part}.${key}`, params)
}

/** A message of the core, in the operator's language. A percentage stays on one line. */
export const tell = (message: Message): string => say(message, language()).replace(/(?<=\d) %/g, '\u00a0%')

export const sayFailure = (error: unknown): string => (error instanceof UserError ? tell(error.detail) : causeOf(error))
