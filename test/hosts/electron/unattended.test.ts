import { chmodSync } from 'node:fs'
import { expect, test } from 'vitest'
import { prepareComputer, smallPlant } from './application'
import { userFolder } from './desktop'

test('holds after a sleep, and notifies of that high alarm only while the window is away', async (context) => {
  const { open, focus, xdotool, notifications, clickNotification } = await prepareComputer(context, {
    notifications: true,
  })
  const { app, page, call, isHeld } = await open()
  await xdotool('windowminimize', '--sync', await focus('Test hall'))
  await app.evaluate(({ powerMonitor }) => powerMonitor.emit('resume'))
  await expect.poll(notifications).toEqual([expect.stringMatching(/^Yardmaster: high alarm: This computer slept/)])

  await clickNotification()
  await page.getByRole('dialog').getByText('This computer slept').waitFor()
  await expect.poll(() => xdotool('getactivewindow', 'getwindowname')).toContain('Test hall')
  await page.keyboard.press('Escape')
  expect(await isHeld()).toBe(true)

  await call('station.setClosed', { id: 'C1', closed: true })
  await call('robot.add', { id: 'R3', x: 0, y: 5, battery: 1 })
  await expect
    .poll(async () => (await call('console.watch')).alarms.filter(({ priority }) => priority === 'high'))
    .toHaveLength(2)
  await page.waitForTimeout(2_500)
  expect(notifications()).toHaveLength(1)
})

test('sets up the automatic export, and leads back to it when its folder turns read-only', async (context) => {
  const { open, home } = await prepareComputer(context)
  const { page, clickMenu, answerDialogs, notices } = await open()
  const folder = userFolder(home, 'logs')
  const dialog = page.getByRole('dialog')
  await answerDialogs('showOpenDialog', { canceled: false, filePaths: [folder] })
  await clickMenu('show:log')
  await page.getByRole('button', { name: 'Automatic export…' }).click()
  await dialog.getByRole('checkbox').check()
  await dialog.getByRole('button', { name: 'Choose…' }).click()
  await expect.poll(() => dialog.getByLabel('Folder', { exact: true }).inputValue()).toBe(folder)
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expect.poll(notices).toContain('Next export')

  await clickMenu('show:plant')
  chmodSync(folder, 0o555)
  const alarms = page.getByRole('region', { name: 'Alarms' })
  await alarms.getByText(`Cannot write ${folder}: you may not write there`).waitFor()
  await alarms.getByRole('button', { name: 'Show' }).click()
  await dialog.getByText('you may not write there').waitFor()
})

test('notifies of a schedule that needs an answer, leads to it, and takes back a question that is gone', async (context) => {
  const scenario = smallPlant({ tasks: [], operations: { planning: 'schedule' } })
  const { open, focus, xdotool, run, notifications, clickNotification } = await prepareComputer(context, {
    scenario,
    notifications: true,
  })
  const { page, call, clickMenu, notices } = await open()
  const onScreen = () => run('dunstctl', 'count', 'displayed')
  await clickMenu('show:log')
  await xdotool('windowminimize', '--sync', await focus('Test hall'))

  await call('task.add', { id: 'T1', from: 'S1', to: 'S2' })
  await expect.poll(notifications).toEqual([expect.stringMatching(/the schedule needs an answer: .* for approval/)])
  expect(await onScreen()).toBe('1')
  await call('task.cancel', { id: 'T1' })
  await expect.poll(onScreen).toBe('0')

  await call('task.add', { id: 'T2', from: 'S1', to: 'S2' })
  await expect.poll(notifications).toHaveLength(2)
  await clickNotification()
  await page.getByRole('button', { name: 'Approve schedule' }).waitFor()
  await page.getByRole('main').getByText('T2').first().waitFor()
  await focus('Test hall')
  // The key does nothing until the schedule has been on show for a moment.
  await page.waitForTimeout(1_000)
  await xdotool('key', 'ctrl+Return')
  await expect.poll(notices).toContain('Done')
  await expect.poll(async () => (await call('console.watch')).tasks).toMatchObject([{ id: 'T2', state: 'assigned' }])
})
