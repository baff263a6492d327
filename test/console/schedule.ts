import { expect } from 'vitest'
import { openPage } from '../support/browser'
import { charger, parking, robot, task, transfer } from '../support/plants'
import { button, servePlant, shows } from './console'

export const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString()

/** Two robots, each beside the pick-up of one task. The tasks are not ready for a while, so their steps stay ahead. */
export const twoEnds = () => ({
  stations: [
    transfer('S1', 0),
    transfer('S2', 20),
    transfer('S3', 100),
    transfer('S4', 120),
    charger('C1', 60, 10),
    parking('P1', 0, 10),
    parking('P2', 100, 10),
  ],
  robots: [robot('R1', 0, 80, { y: 10, at: 'P1' }), robot('R2', 100, 80, { y: 10, at: 'P2' })],
  tasks: [task('T1', 'S1', 'S2', { notBefore: inMinutes(10) }), task('T2', 'S3', 'S4', { notBefore: inMinutes(20) })],
})

export const revision = (page) => page.getByRole('region', { name: /Approval and differences|Freigabe und Änderungen/ })
export const selection = (page) => page.getByRole('region', { name: /Selection|Auswahl/ })
export const lanes = (page) => page.getByRole('listbox')
export const lane = (page, id) => lanes(page).getByRole('group', { name: id, exact: true })
export const head = (page, id) => lane(page, id).getByRole('option').first()
export const step = (within, name) => within.getByRole('option', { name })

/** A window on a plant that plans by schedule, once its first schedule is shown. */
export async function openSchedule({ operations, settings, ...parts } = {}, options = {}) {
  const server = await servePlant({
    ...twoEnds(),
    ...parts,
    settings: { timeLimitSeconds: 0.3, ...settings },
    operations: { planning: 'schedule', ...operations },
  })
  const page = await openPage(server.url, options)
  await shows(revision(page), /You approve|Sie geben/)
  return { server, page }
}

export async function approveSchedule(page) {
  await button(page, /Approve schedule|Fahrplan freigeben/).click()
  await shows(revision(page), /Nothing to approve|Nichts freizugeben/)
}

/** Waits until the core gives each robot these tasks, as in `{ R1: ['T1 approved'] }`. */
export function expectTasks(server, expected) {
  const tasksOf = ({ steps }) =>
    steps.filter(({ action }) => action === 'task').map(({ target, state }) => `${target} ${state}`)
  const read = async () => (await server.call('schedule.get')).lanes.map((one) => [one.robot, tasksOf(one)])
  return expect.poll(async () => Object.fromEntries(await read())).toEqual(expected)
}

/** Picks something up, and holds it over a lane at a share of the chart's width. */
export async function dragOver(page, source, robotId, share) {
  await source.hover()
  await page.mouse.down()
  const [chart, target] = [await lanes(page).boundingBox(), await lane(page, robotId).boundingBox()]
  await page.mouse.move(chart.x + share * chart.width, target.y + target.height / 2, { steps: 4 })
}
