import { expect, test } from 'vitest'
import { downloadFrom } from '../support/browser'
import { robot, task } from '../support/plants'
import {
  button,
  configure,
  dialog,
  enter,
  field,
  goTo,
  openPlant,
  openTab,
  row,
  saveDraft,
  shows,
  submit,
} from './console'

const main = (page) => page.getByRole('main')
const section = (page, name) => page.getByRole('region', { name })

test('thresholds-out-of-order: each is refused, naming both, and the old values stay in force', async () => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)] })
  await configure(page, 'Charging')
  for (const [label, value, refusal] of [
    ['Critical level', '35', 'Critical level (35 %) must not be above Busy level (30 %)'],
    ['Resume level', '30', 'Busy level (30 %) must be below Resume level (30 %)'],
    ['Charged level', '35', 'Resume level (40 %) must not be above Charged level (35 %)'],
  ]) {
    await enter(page, label, value)
    await button(page, 'Preview and save…').click()
    await shows(main(page).getByRole('alert'), refusal)
    expect(await page.getByRole('dialog').count()).toBe(0)
    await button(page, 'Discard').click()
  }

  await field(page, 'Reserve').selectText()
  await page.keyboard.type('140')
  await page.keyboard.press('Control+s')
  await shows(main(page), /At most 100[^]*Version 1 is in force/)
  expect(await page.getByRole('dialog').count()).toBe(0)
  expect((await server.call('config.get')).version).toBe(1)
})

test('a threshold is previewed, saved, listed as a version and restored', async () => {
  const plant = await openPlant({ robots: [robot('R1', 0, 33)], tasks: [task('T1')] })
  const { page } = plant
  await configure(page, 'Charging')
  await enter(page, 'Busy level', '35,5')
  await goTo(page, 'Dispatch')
  await shows(row(page, 'R1'), 'Task T1')
  await goTo(page, 'Configure')
  await saveDraft(
    plant,
    /Busy level: 30 % → 35.5 %[^]*Tasks that now wait: T1[^]*R1\s+Task T1 · 10 m\s+Charge C1 · 100 m/,
  )
  await goTo(page, 'Dispatch')
  await shows(row(page, 'R1'), 'Charge C1')

  await configure(page, 'Versions')
  await shows(main(page), /Early shift\s+Busy level: 30 % → 35.5 %\s+In force/)
  await button(page, 'Restore…').click()
  await shows(dialog(page), /What this changes\s+Busy level: 35.5 % → 30 %/i)
  await submit(page, 'Restore version 1')
  await shows(main(page), /Version 1 restored\s+Busy level: 35.5 % → 30 %\s+In force/)
  await goTo(page, 'Dispatch')
  await shows(row(page, 'R1'), 'Task T1')
})

test('a preset, slots, approval, shifts, speeds and flows are one draft, saved together', async () => {
  const plant = await openPlant({ robots: [robot('R1', 0, 95, { type: 'lift' }), robot('R,2', 5, 95)] })
  const { page } = plant
  await configure(page, 'Charging')
  await button(page, 'Tasks first').click()
  await field(page, 'Task order').selectOption({ label: 'Earliest due time first' })
  await button(page, 'Add slot').click()
  await enter(page, 'From', '2330')
  await enter(page, 'Until', '1')
  await enter(page, 'Robots', 'r,2')

  await openTab(page, 'Operations')
  await field(page, 'Approval of parking').selectOption({ label: 'Automatic' })
  await enter(page, 'Longest wait of a task', '5')
  await button(page, 'Add shift').click()
  await button(page, 'Add shift').click()
  await enter(page.getByRole('group', { name: 'Row 2' }), 'Name', 'Shift 1')
  await shows(section(page, 'Shifts'), 'This is used twice.')
  await button(page, 'Remove row 1').click()

  await openTab(page, 'Speeds and demand')
  await button(page, 'Add robot type').click()
  await enter(page, 'Speed', '1.8')
  await button(page, 'Add flow').click()
  await enter(page, 'From', 'S1')
  await button(page, 'Preview and save…').click()
  await shows(section(page, 'Simulated demand'), 'Please fill this in.')
  await enter(page, 'To', 'S2')

  expect(await saveDraft(plant)).toMatchObject({
    settings: {
      policy: 'sequential',
      taskOrder: 'due',
      chargingSlots: [{ from: '23:30', to: '01:00', robots: ['R,2'] }],
    },
    operations: {
      approval: { task: 'manual', park: 'automatic' },
      waitAlarmMinutes: 5,
      shifts: [{ name: 'Shift 1', from: '14:00', to: '22:00' }],
      robotProfiles: [{ type: 'lift', metresPerSecond: 1.8 }],
      demand: { flows: [{ from: 'S1', to: 'S2', perHour: 10 }] },
    },
  })
  await goTo(page, 'Dispatch')
  await shows(main(page), 'Approval: mixed')
})

test('a draft is carried over to what somebody else saves meanwhile, and says where the two clash', async () => {
  const plant = await openPlant({ robots: [robot('R1', 0)] })
  const { server, page } = plant
  await configure(page, 'Charging')
  await enter(page, 'Idle level', '60')
  await enter(page, 'Reserve', '12')
  await server.call('station.setClosed', { id: 'S2', closed: true })
  await shows(main(page), /Version 2 was saved meanwhile. Your changes were carried over[^]*2 unsaved changes/)
  await button(page, 'Undo').click()

  const { version, config } = await server.call('config.get')
  Object.assign(config.settings, { idleBattery: 50, chargedBattery: 95 })
  await server.call('config.save', { config, basedOn: version })
  const saved = await saveDraft(plant, /changes something that you changed too[^]*Idle level: 50 % → 60 %/)
  expect(saved.settings).toMatchObject({ idleBattery: 60, chargedBattery: 95, reserveBattery: 10 })
  expect(saved.site.stations[1].closed).toBe(true)
})

test('a site rule shows its errors by line, is tried on the snapshot, shapes the proposal, and is named if it leaves no plan', async () => {
  const plant = await openPlant({ robots: [robot('R1', 0), robot('R2', 40)], tasks: [task('T1')] })
  const { page } = plant
  await configure(page, 'Site rules')
  await expect.poll(() => button(page, /^Add “/).count()).toBe(4)
  await button(page, 'Add “Two charge at once”').click()
  await button(page, 'Try on the present snapshot').click()
  await shows(main(page).getByRole('log'), /Line \d[^]*Charging west/)

  const rules = page.getByRole('textbox', { name: 'Site rules' })
  await rules.fill('% R1 rests.\n\n:- takez("R1", _).')
  await button(page, 'Preview and save…').click()
  await shows(dialog(page), /line 3[^]*takez/)
  await page.keyboard.press('Escape')
  await button(page, 'Try on the present snapshot').click()
  await button(page, 'Line 3').click()
  expect(await rules.evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))).toContain('takez')

  await rules.fill('% R1 rests.\n:- takes("R1", _).')
  await button(page, 'Try on the present snapshot').click()
  await shows(main(page).getByRole('log'), /No errors[^]*R2[^]*Task T1 · 30 m/)
  await saveDraft(plant)
  await goTo(page, 'Dispatch')
  await shows(row(page, 'R2'), 'Task T1')

  await configure(page, 'Site rules')
  await rules.fill('% Nobody may be free.\n:- free(R).')
  await saveDraft(plant, /No plan possible[^]*Nobody may be free/)
  await goTo(page, 'Dispatch')
  await shows(main(page), /No plan possible[^]*Nobody may be free/)
})

test('sites are duplicated, made, switched and exported, and each keeps its own draft', async () => {
  const { page } = await openPlant({ robots: [robot('R1', 0)], tasks: [task('T1')] })
  const site = (name) =>
    main(page)
      .getByRole('row')
      .filter({ has: page.getByText(name, { exact: true }) })
  await configure(page, 'Charging')
  await enter(page, 'Idle level', '61')
  await openTab(page, 'Sites')
  await button(site('Test hall'), 'Duplicate…').click()
  await dialog(page).getByLabel('Simulate').check()
  await submit(page, 'Create and open')
  await shows(page.getByRole('banner'), /Test hall \(copy\)\s+Simulated/)
  expect(await main(page).innerText()).not.toContain('unsaved')

  await button(page, 'New site…').click()
  await field(dialog(page), 'Site name').fill('Hall 9')
  await field(dialog(page), 'Time zone').fill('Europe/Nowhere')
  await button(dialog(page), 'Create and open').click()
  await shows(dialog(page), 'Choose a zone')
  await field(dialog(page), 'Time zone').fill('Asia/Kolkata')
  await submit(page, 'Create and open')
  await shows(page.getByRole('banner'), /Hall 9[^]*Asia\/Kolkata/)
  await shows(main(page), 'The layout is empty')

  await openTab(page, 'Sites')
  const { bytes } = await downloadFrom(page, () => button(site('Test hall'), 'Export').click())
  expect(JSON.parse(bytes)).toMatchObject({
    settings: { idleBattery: 70 },
    robots: [{ id: 'R1' }],
    tasks: [{ id: 'T1' }],
  })
  await button(site('Test hall'), 'Open…').click()
  await submit(page, 'Switch site')
  await shows(main(page), '1 unsaved change')
  await openTab(page, 'Charging')
  expect(await field(page, 'Idle level').inputValue()).toBe('61')

  await openTab(page, 'Sites')
  await button(site('Hall 9'), 'Archive').click()
  await site('Hall 9').waitFor({ state: 'detached' })
  await field(page, 'Show archived (1)').check()
  await button(site('Hall 9'), 'Bring back').click()
  await button(site('Hall 9'), 'Open…').waitFor()
})

test('a backup is made and restored, which holds dispatch and brings back the old settings', async () => {
  const plant = await openPlant({ robots: [robot('R1', 0)] })
  const { server, page } = plant
  await configure(page, 'Backups')
  await button(page, 'Back up now').click()
  const manual = main(page).getByRole('row').filter({ hasText: 'manual' })
  await manual.waitFor()
  await openTab(page, 'Charging')
  await enter(page, 'Idle level', '61')
  await saveDraft(plant)
  await server.call('task.add', { from: 'S1', to: 'S2' })

  await openTab(page, 'Backups')
  await button(manual, 'Restore…').click()
  await submit(page, 'Restore')
  await button(page, 'Resume dispatch').waitFor()
  await shows(main(page), 'before-restore')
  expect((await server.state()).tasks).toEqual([])
  await openTab(page, 'Charging')
  expect(await field(page, 'Idle level').inputValue()).toBe('70')

  // Both this and the state from before the restore are version 2.
  await enter(page, 'Idle level', '50')
  await saveDraft(plant)
  const { name } = (await server.call('backup.list')).find(({ name }) => name.startsWith('before-restore'))
  await server.call('backup.restore', { name })
  await expect.poll(() => field(page, 'Idle level').inputValue()).toBe('61')
})
