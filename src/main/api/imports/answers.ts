import { createHash } from 'node:crypto'
import type { ImportOptions } from '@shared/api/imports'
import type { Store } from '../../store/store'
import type { Reading } from './file-process'

// The options with which a file was imported are offered again for the next file of the same form.

const PREFERENCE = 'importAnswers'
const MOST_FORMS = 100

type Answers = [form: string, options: ImportOptions][]

/** A list's form is its headings or, where it has none, which columns hold numbers. A layout's is its name. */
export function formOf({ list, imported }: Reading): string | undefined {
  const headings = list?.columns.map(({ heading }) => heading.toLowerCase())
  const isNumeric = (text: string): boolean => /^[-+]?\d/.test(text)
  const marks = headings?.some(isNumeric) ? headings.map(isNumeric) : headings
  const form = marks ?? (imported?.site && [imported.format, imported.site.name])
  return form && createHash('sha256').update(JSON.stringify(form)).digest('hex').slice(0, 32)
}

const answersIn = (store: Store): Answers => store.preference<Answers>(PREFERENCE) ?? []

export const recall = (store: Store, form: string): ImportOptions | undefined => new Map(answersIn(store)).get(form)

/** An import without options forgets the last ones. */
export function remember(store: Store, form: string, options: ImportOptions): void {
  const others = answersIn(store).filter(([other]) => other !== form)
  const hasAny = Object.values(options).some((value) => value !== undefined)
  store.setPreference(PREFERENCE, (hasAny ? [[form, options], ...others] : others).slice(0, MOST_FORMS))
}
