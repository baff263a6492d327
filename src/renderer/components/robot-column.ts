import { useConsole } from '../stores/console'

const PIXELS = { least: 96, forEachLetter: 8, padding: 16 }
const MOST_LETTERS = 22

/** The ids of a fleet often differ only at their ends, so a long one loses its middle. */
export function shortId(id: string): string {
  const letters = [...id]
  if (letters.length <= MOST_LETTERS) return id
  return `${letters.slice(0, MOST_LETTERS / 2 - 1).join('')}…${letters.slice(-MOST_LETTERS / 2).join('')}`
}

/** Wide enough for the site's longest id, or for its `shortId`. */
export function robotColumnWidth({ shortened = false } = {}): number {
  const longest = useConsole().state.robots.reduce((most, { id }) => Math.max(most, id.length), 0)
  const letters = Math.min(longest, shortened ? MOST_LETTERS : 2 * MOST_LETTERS)
  return Math.max(PIXELS.least, letters * PIXELS.forEachLetter + PIXELS.padding)
}
