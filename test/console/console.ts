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

/** Where in the window the map shows a place given in metres. */
async function onMap(page, x, y) {
  const map = page.getByRole('application').last()
  await map.hover()
  const box = await map.boundingBox()
  const [centreX, centreY, scale] = (await map.getAttribute('data-view')).split(' ').map(Number)
  return [box.x + box.width / 2 + (x - centreX) * scale, box.y + box.height / 2 - (y - centreY) * scale]
}

export async function clickMap(page, x, y, { modifiers = [] } = {}) {
  const at = await onMap(page, x, y)
  for (const key of modifiers) await page.keyboard.down(key)
  await page.mouse.click(...at)
  for (const key of modifiers) await page.keyboard.up(key)
}

export async function dragOnMap(page, from, to) {
  const [start, end] = [await onMap(page, ...from), await onMap(page, ...to)]
  await page.mouse.move(...start)
  await page.mouse.down()
  await page.mouse.move(...end, { steps: 3 })
  await page.mouse.up()
}

/** Keeps news from the page until the function returned is called, as a slow connection would. */
export async function holdBackNews(page) {
  const { promise: released, resolve: release } = Promise.withResolvers()
  const { promise: caught, resolve: onCaught } = Promise.withResolvers()
  await page.route('**/rpc/console.changes', async (route) => {
    onCaught()
    await released
    await route.continue()
  })
  // Any change ends the watch that is already waiting, so that the next one is caught.
  await button(page, 'Solve again').click()
  await caught
  return release
}

/** Opens a tab of the Configure screen. */
export async function configure(page, tab) {
  await goTo(page, /Configure|Einrichten/)
  await openTab(page, tab)
}

/** Types into a field, and leaves it. */
export async function enter(within, label, text) {
  await field(within, label).fill(text)
  await field(within, label).press('Tab')
}

/** Saves the draft, once its preview has shown `expected`, and returns the configuration that is then in force. */
export async function saveDraft({ page, server }, expected = /Moves that change/) {
  await button(page, 'Preview and save…').click()
  await shows(dialog(page), expected)
  await submit(page, 'Save')
  const { version, config } = await server.call('config.get')
  await shows(page.getByRole('main'), `Version ${version} is in force`)
  return config
}
