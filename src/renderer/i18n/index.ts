import { shallowRef } from 'vue'
import { causeOf, UserError } from '@shared/errors'
import { fillIn, say, type Language, type Message, type Text } from '@shared/messages'

const chosen = shallowRef<Language>('en')

/** Reactive, like everything here that depends on it. */
export const language = (): Language => chosen.value

export function setLanguage(next: Language): void {
  chosen.value = next
  document.documentElement.lang = next
}

export type Translate<Key extends string> = (key: Key, params?: Message['params']) => string

/** The `t` of one part of the console. Its texts are written like the core's messages, and need every language. */
export function defineTexts<Key extends string>(texts: Record<Key, Text>): Translate<Key> {
  return (key, params) => fillIn(texts[key], params, language())
}

/** A message of the core, in the operator's language. A percentage stays on one line. */
export const tell = (message: Message): string => say(message, language()).replace(/(?<=\d) %/g, '\u00a0%')

export const sayFailure = (error: unknown): string => (error instanceof UserError ? tell(error.detail) : causeOf(error))
