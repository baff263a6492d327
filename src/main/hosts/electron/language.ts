import { app } from 'electron'
import type { Language } from '@shared/messages'

/** Known only once the application is ready. */
export const systemLanguage = (): Language => (app.getLocale().startsWith('de') ? 'de' : 'en')
