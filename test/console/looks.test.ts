import { expect, test } from 'vitest'
import { expectAccessible } from '../support/browser'
import { tour } from './tour'

/** Text that is cut off with no ellipsis to say so, and whatever sticks out of the window. */
function clippedText() {
  const boxes = document.querySelectorAll(
    'html, main, header, nav, button, .cell, .badge, .panel, .selection, dialog .body',
  )
  return [...boxes].filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.textContent.slice(0, 80))
}

// SCREENSHOTS=folder keeps a picture of each stop.
test.each([
  ['light', 'en-GB'],
  ['dark', 'de-DE'],
])('every screen and dialog is accessible and fits 1366 × 768: %s, %s', { timeout: 360_000 }, (colorScheme, locale) =>
  tour({ colorScheme, locale }, async (page, name) => {
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${colorScheme}-${name}.png` })
    await expectAccessible(page, name)
    expect.soft(await page.evaluate(clippedText), `clipped in ${name}`).toEqual([])
  }),
)
