import { SHORT_ID_LETTERS } from '../i18n/format'
import { useConsole } from '../stores/console'

const PIXELS = { least: 96, forEachLetter: 8, padding: 16 }

/** Wide enough for the site's longest id, or for its `shortId`. */
export function robotColumnWidth({ shortened = false } = {}): number {
  const longest = useConsole().state.robots.reduce((most, { id }) => Math.max(most, id.length), 0)
  const letters = Math.min(longest, shortened ? SHORT_ID_LETTERS : 2 * SHORT_ID_LETTERS)
  return Math.max(PIXELS.least, letters * PIXELS.forEachLetter + PIXELS.padding)
}
