import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { afterAll, afterEach, beforeEach, expect } from 'vitest'
import { launchBrowser, NO_BROWSER } from './chromium'
import { skipForLackOf } from './skip'

let browser
const contexts = []
const faults = []

beforeEach(async (context) => {
  browser ??= launchBrowser()
  if (!(await browser)) skipForLackOf(context, NO_BROWSER)
})
afterEach(async () => {
  await Promise.all(contexts.splice(0).map((context) => context.close()))
  expect(faults.splice(0), 'errors in the page').toEqual([])
})
afterAll(async () => (await browser)?.close())

/**
 * A window on the console for the length of one test, which fails on any page error or breach of the content security
 * policy. Its time zone is no site's, so that a time shown in the wrong zone is noticed. `before` may prepare the page.
 */
export async function openPage(url, { before, ...options } = {}) {
  const context = await (
    await browser
  ).newContext({
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    timezoneId: 'Pacific/Honolulu',
    ...options,
  })
  contexts.push(context)
  const page = await context.newPage()
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message))
  page.on('console', (entry) => {
    // Refused calls and a stopped server are logged by the browser too, and tests cause both on purpose.
    if (entry.type() === 'error' && !entry.text().startsWith('Failed to load resource')) faults.push(entry.text())
  })
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) =>
      console.error(`Content security policy: ${event.violatedDirective} blocked ${event.blockedURI}`),
    ),
  )
  await before?.(page)
  await page.goto(url)
  return page
}

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')

/** Fails if axe finds something serious or critical in the page as it is now. */
export async function expectAccessible(page, what = 'the page') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(readFileSync(AXE, 'utf8'))
  // Preloading fetches style sheets in a way that the content security policy forbids.
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ['violations'] }))
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`))
  expect.soft(serious, `accessibility of ${what}`).toEqual([])
}

/** Runs `act`, and returns the file that it makes the page save. */
export async function downloadFrom(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()])
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) }
}
