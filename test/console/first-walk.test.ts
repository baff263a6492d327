import { expect, test } from 'vitest'
import { downloadFrom, openPage } from '../support/browser'
import { startConsole } from '../support/cli'
import { robot, task } from '../support/plants'
import { scratchFolder } from '../support/scratch'
import { button, dialog, field, goTo, openPlant, openTab, row, shows, submit } from './console'

const approvals = (csv) =>
  csv
    .toString()
    .split('\r\n')
    .filter((line) => line.includes(',approved,'))

test('open, approve, export; after a kill and a restart the approval is there, once', async () => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)], tasks: [task('T1')] })
  await shows(page.getByRole('main'), 'Proven best')
  await shows(row(page, 'R1'), /Task T1[^]*Picks up at S1 and delivers to S2[^]*10 m/)

  await button(page, 'Approve all').dblclick()
  await shows(page.getByRole('log', { name: 'Notices' }), 'Approve R1 → Task T1')
  const before = approvals((await downloadFrom(page, () => button(page, 'Export CSV').click())).bytes)
  expect(before).toEqual([expect.stringMatching(/\+0[12]:00,R1,task,T1,,10(\.0+)?,approved,Early shift/)])

  await server.stop('SIGKILL')
  await shows(page.locator('body'), /No connection to Yardmaster\.\s+What you see is \d+ s old/)

  const restarted = await startConsole('serve', '--data', server.data, '--port', '0')
  const again = await openPage(restarted.url)
  await openTab(again, 'Under way')
  await shows(row(again, 'R1'), 'To the pick-up at S1')
  expect(approvals((await downloadFrom(again, () => button(again, 'Export CSV').click())).bytes)).toEqual(before)
})

test('the first start shows the demo plant, marked as simulated, and its robots move once approved', async () => {
  const server = await startConsole('serve', '--data', scratchFolder(), '--port', '0')
  const page = await openPage(server.url)
  await shows(page.getByRole('main'), 'A schedule awaits your approval')
  expect(await page.getByRole('option', { name: /^Task .* Proposed/ }).count()).toBeGreaterThan(5)
  await shows(page.locator('body'), 'No alarms')
  await shows(page.getByRole('banner'), 'Simulated')

  await button(page, 'Approve schedule').click()
  await page
    .getByRole('option', { name: /^Task .* Under way/ })
    .first()
    .waitFor()
  await button(page, '60×').click()
  await goTo(page, 'Log')
  await shows(page.getByRole('banner'), 'Simulated')
  await shows(page.getByRole('main'), /Delivered\s+[1-9]/)
  await button(page, 'Pause').click()
  await expect.poll(async () => (await server.call('console.watch')).speed).toBe(0)
})

test('a new task, a corrected battery and a finished job each bring a new proposal', async () => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0, 95)] })
  await shows(row(page, 'R1'), 'Park P1')

  await button(page, 'Add task').click()
  await field(dialog(page), 'Pick-up').fill('s1')
  await field(dialog(page), 'Drop').fill('S9')
  await button(dialog(page), 'Add task').click()
  await shows(dialog(page), 'Choose one from the list.')
  await field(dialog(page), 'Drop').fill('S2')
  await submit(page, 'Add task')
  await shows(row(page, 'R1'), 'Picks up at S1')

  await button(page, 'Approve all').click()
  await openTab(page, 'Under way')
  await button(row(page, 'R1'), 'Picked up').click()
  await shows(row(page, 'R1'), 'Carrying to S2')
  await button(row(page, 'R1'), 'Done').click()
  await openTab(page, 'Proposal')
  await shows(row(page, 'R1'), /Park P1[^]*60 m/)

  await row(page, 'R1').click()
  await button(page, 'Correct…').click()
  await field(dialog(page), 'Battery').fill('12,5 %')
  await field(dialog(page), 'X').fill('95')
  await submit(page, 'Save')
  await shows(row(page, 'R1'), /Charge C1[^]*12 %, below the critical level[^]*5 m/)
  expect((await server.state()).robots[0].battery).toBe(12.5)
})
