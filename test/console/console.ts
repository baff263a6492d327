import { expect, onTestFinished } from 'vitest'
import { openPage } from '../support/browser'
import { startConsole } from '../support/cli'
import { scenarioFile } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'

const minutesAgo = (minutes) => new Date(Date.now() - minutes * 60_000).toISOString()

/** Starts a console on a small plant whose robots move only when told. Its tasks are a minute old unless they say. */
export async function servePlant({ tasks = [], site, ...parts } = {}) {
  const data = scratchFolder()
  const file = scenarioFile({
    ...parts,
    now: minutesAgo(0),
    site: { timeZone: 'Europe/Berlin', ...site },
    tasks: tasks.map(({ minutesOld = 1, ...task }) => ({ ...task, createdAt: minutesAgo(minutesOld) })),
  })
  const options = ['--data', data, '--port', '0', '--operator', 'Early shift']
  const server = await startConsole('serve', ...options, '--scenario', scratchFile('plant.json', file))
  onTestFinished(() => server.stop())
  const state = () => server.call('console.watch')
  const log = async (filter = {}) => {
    const { now, site } = await state()
    const day = new Date(now).toLocaleDateString('sv', { timeZone: site.timeZone })
    return (await server.call('log.page', { day, ...filter })).rows.toReversed()
  }
  return { ...server, data, state, log }
}

/** The same with a window on it, once the first proposal is there. */
export async function openPlant(parts, options) {
  const server = await servePlant(parts)
  const page = await openPage(server.url, options)
  await page.getByText(/Solved in|Gelöst in/).waitFor()
  return { server, page }
}

export const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' })
export const field = (within, label) => within.getByLabel(label, { exact: true })
export const dialog = (page) => page.getByRole('dialog').last()
export const goTo = (page, screen) => button(page.getByRole('navigation'), screen).click()
export const openTab = (page, name) => page.getByRole('tab', { name }).click()

/** The rows of a table that have not lapsed. */
export const rows = (within) => within.locator('[role=rowgroup] > [role=row]:not([inert])')
export const row = (within, text) => rows(within).filter({ hasText: text })

/** Waits until the element's text holds this. */
export const shows = (locator, text) =>
  expect.poll(() => locator.allInnerTexts().then((all) => all.join('\n').replaceAll('\u00a0', ' '))).toMatch(text)

export async function submit(page, name) {
  const open = await page.getByRole('dialog').count()
  await button(dialog(page), name).click()
  await expect.poll(() => page.getByRole('dialog').count()).toBeLessThan(open)
}

/** The decisions in the log, as in "approved R1 T1". */
export async function decisions(server) {
  return (await server.log({ event: 'decision' })).map(
    ({ decision, robot, target }) => `${decision} ${robot} ${target}`,
  )
}

/** Clicks the map at a place given in metres. */
export async function clickMap(page, x, y, options) {
  const map = page.getByRole('application').last()
  const { width, height } = await map.boundingBox()
  const [centreX, centreY, scale] = (await map.getAttribute('data-view')).split(' ').map(Number)
  await map.click({
    position: { x: width / 2 + (x - centreX) * scale, y: height / 2 - (y - centreY) * scale },
    ...options,
  })
}

/** Keeps news from the page until the function returned is called, as a slow connection would. */
export async function holdBackNews(page) {
  const { promise: released, resolve: release } = Promise.withResolvers()
  const { promise: caught, resolve: onCaught } = Promise.withResolvers()
  await page.route('**/rpc/console.watch', async (route) => {
    onCaught()
    await released
    await route.continue()
  })
  // Any change ends the watch that is already waiting, so that the next one is caught.
  await button(page, 'Solve again').click()
  await caught
  return release
}
