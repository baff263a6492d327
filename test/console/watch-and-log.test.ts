import { expect, test } from 'vitest'
import { downloadFrom } from '../support/browser'
import { yardmaster } from '../support/cli'
import { robot, task, transfer } from '../support/plants'
import { scratchFile } from '../support/scratch'
import { button, dialog, field, goTo, openPlant, openTab, row, rows, shows, submit } from './console'

const NO_CHARGER = { stations: [transfer('S1', 10), transfer('S2', 60)], robots: [robot('R1', 0), robot('R2', 5)] }
const alarmBar = (page) => page.getByRole('region', { name: 'Alarms' })

/** Counts the notes that the page plays. */
const listen = (page) =>
  page.addInitScript(() => {
    const { start } = OscillatorNode.prototype
    window.notes = 0
    OscillatorNode.prototype.start = function (when) {
      window.notes++
      start.call(this, when)
    }
  })

test('an alarm sounds unless muted, stays in view on every screen, and is acknowledged and shelved', async () => {
  const { server, page } = await openPlant(NO_CHARGER, { before: listen })
  await shows(alarmBar(page), 'No alarms')
  await button(page, 'Mute the alarm sound').click()
  await shows(alarmBar(page), 'Muted')
  await server.call('robot.edit', robot('R1', 0, 12))
  for (const screen of ['Plant', 'Watch', 'Log']) {
    await goTo(page, screen)
    await shows(alarmBar(page), /1 High[^]*R1/)
  }
  expect(await page.evaluate('notes')).toBe(0)
  await button(page, 'Mute the alarm sound').click()
  await expect.poll(() => page.evaluate('notes')).toBeGreaterThan(0)

  await button(alarmBar(page), 'Acknowledge').click()
  await button(page, 'Alarms').click()
  await shows(row(dialog(page), 'R1'), 'Acknowledged by Early shift')
  await button(dialog(page), 'Shelve').click()
  await field(dialog(page), 'Reason').fill('Charger is being fitted')
  await submit(page, 'Shelve')
  await shows(row(dialog(page), 'R1'), /Shelved until \S+.* by Early shift: Charger is being fitted/)
  await shows(alarmBar(page), '1 shelved')
  await button(dialog(page), 'Unshelve').click()
  await shows(alarmBar(page), '1 High')
})

test('the charts show the readings, and the timeline a robot that has only stood still', async () => {
  const { page } = await openPlant({ robots: [robot('R1', 0, 64)], tasks: [task('T1')] })
  await goTo(page, 'Watch')
  await page.getByRole('img', { name: /Batteries now\. Lowest: R1, 64/ }).waitFor()
  await page.getByRole('img', { name: /Queue and waits\. At .*Open tasks 1/ }).waitFor({ timeout: 90_000 })
  await page.getByRole('img', { name: /Charger use\. At .*In use 0 \/ 1/ }).waitFor()
  await openTab(page, 'Timeline')
  await page.getByRole('img', { name: 'The trips of each robot' }).waitFor()
  await button(page, 'Previous day').click()
  await shows(page.getByRole('main'), 'Nothing is known')
})

async function withDecisions(parts) {
  const { server, page } = await openPlant({
    robots: [robot('R1', 0.5), robot('R2', 50)],
    tasks: [task('T1'), task('T2', 'S2', 'S1')],
    ...parts,
  })
  await button(page, 'Approve R1 → Task T1').click()
  await button(page, 'Reject R2 → Task T2').click()
  await goTo(page, 'Log')
  await shows(page.getByRole('main'), /Approved\s+1\s+Overridden\s+0\s+Rejected\s+1/)
  return { server, page }
}

test('the log is read by day or shift, in the site’s time, and filtered', async () => {
  const { server, page } = await withDecisions({
    operations: { shifts: [{ name: 'Round the clock', from: '00:00', to: '00:00' }] },
  })
  const [{ at }] = await server.log({ decision: 'approved' })
  await shows(row(page, 'Approved'), new Date(at).toLocaleTimeString('en-GB', { timeZone: 'Europe/Berlin' }))

  await field(page, 'Shift').selectOption('Round the clock')
  await field(page, 'Decision').selectOption('Rejected')
  await expect.poll(() => rows(page).allInnerTexts()).toEqual([expect.stringContaining('R2')])
  await page.getByRole('searchbox').fill('R1')
  await shows(page.getByRole('main'), 'Nothing matches')
  await field(page, 'Day').fill('2020-10-25')
  await shows(page.getByRole('main'), /Approved\s+0[^]*2020-10-25 00:00 – 2020-10-26 00:00/)
})

test('a long log is paged', async () => {
  const { server, page } = await openPlant()
  for (let number = 1; number <= 210; number++)
    await server.call('task.add', { id: `Order ${number}.`, from: 'S1', to: 'S2' })
  await goTo(page, 'Log')
  await field(page, 'Event').selectOption('Task')
  await shows(page.getByRole('main'), '1–200 of 210')
  await button(page, 'Next page').click()
  await shows(rows(page).first(), 'Order 10.')
  expect(await button(page, 'Next page').isDisabled()).toBe(true)
})

test('the log is exported in each format', async () => {
  const { page } = await withDecisions()
  async function exported(format) {
    await button(page, 'Export…').click()
    await dialog(page).getByRole('radio', { name: format }).check()
    const { name, bytes } = await downloadFrom(page, () => submit(page, 'Export'))
    return `${name.split('.').at(-1)} ${bytes}`
  }
  expect(await exported('CSV for English Excel')).toMatch(/^csv [^]*,R1,task,T1,,9\.50?,/)
  expect(await exported('CSV for German Excel')).toMatch(/^csv [^]*;R1;[^;]+;T1;;9,50?;/)
  expect(await exported('XLSX')).toMatch(/^xlsx PK/)
  expect(await exported('PDF')).toMatch(/^pdf %PDF-/)
  await field(page, 'Decision').selectOption('Rejected')
  expect(JSON.parse((await exported('JSON')).slice('json '.length)).rows).toMatchObject([{ robot: 'R2' }])
})

test('a decision opens with its snapshot, which is saved as a scenario that solves the same', async () => {
  const { page } = await withDecisions()
  await button(row(page, 'Approved'), 'Open snapshot').click()
  await shows(dialog(page).getByRole('row', { selected: true }), /R1[^]*Task T1/)
  const { name, bytes } = await downloadFrom(page, () => submit(page, 'Save as scenario'))
  const { moves } = JSON.parse(yardmaster('solve', scratchFile(name, bytes), '--json').stdout)
  expect(moves).toMatchObject([
    { robot: 'R1', target: 'T1' },
    { robot: 'R2', target: 'T2' },
  ])
})

test('the schedule log is shown and exported, and a note reaches the log', async () => {
  const { server, page } = await withDecisions()
  await openTab(page, 'Schedule log')
  await shows(row(page, 'R1'), /Task T1: S1 → S2[^]*under way\s+Early shift/)
  await button(page, 'Export…').click()
  const { name, bytes } = await downloadFrom(page, () => submit(page, 'Export'))
  expect([name, bytes.toString()]).toEqual([
    expect.stringContaining('schedule'),
    expect.stringContaining('R1,task,T1,S1,S2,'),
  ])
  await field(page, 'Only what did not go to plan').check()
  await shows(page.getByRole('main'), 'Nothing matches')

  await button(page, 'Add note…').click()
  await field(dialog(page), 'Note for the next shift').fill('Aisle 4 is wet')
  await submit(page, 'Add note')
  await openTab(page, 'Events')
  await shows(row(page, 'Note: Aisle 4 is wet'), 'Early shift')
  expect(await server.log({ search: 'wet' })).toHaveLength(1)
})
