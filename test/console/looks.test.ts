import { describe, expect, test } from 'vitest'
import { expectAccessible } from '../support/browser'
import { scheduleTour } from './schedule-tour'
import { tour } from './tour'
import { trafficTour } from './traffic-tour'

/** Text that is cut off with no ellipsis to say so, and whatever sticks out of the window. */
function clippedText() {
  const boxes = document.querySelectorAll(
    'html, main, header, nav, button, .cell, .badge, .panel, .selection, dialog .body',
  )
  return [...boxes].filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.textContent.slice(0, 80))
}

// SCREENSHOTS=folder keeps a picture of each stop.
describe.each([
  ['light', 'en-GB'],
  ['dark', 'de-DE'],
])('accessible, and fitting 1366 × 768: %s, %s', { timeout: 360_000 }, (colorScheme, locale) => {
  async function look(page, name) {
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${colorScheme}-${name}.png` })
    await expectAccessible(page, name)
    expect.soft(await page.evaluate(clippedText), `clipped in ${name}`).toEqual([])
  }

  test('the Schedule screen and its dialogs', () => scheduleTour({ colorScheme, locale }, look))
  test('traffic control', () => trafficTour({ colorScheme, locale }, look))
  test('every other screen and dialog', () => tour({ colorScheme, locale }, look))
})
