import { expect, test } from 'vitest'
import { robot, task } from '../support/plants'
import { button, decisions, dialog, goTo, openPlant, shows } from './console'

test('the alarm of a closed station counts what it holds up, and leads to reopening it', async () => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)], tasks: [task('T1'), task('T2'), task('T3')] })
  await goTo(page, 'Log')
  await server.call('station.setClosed', { id: 'S2', closed: true })
  const bar = page.getByRole('region', { name: 'Alarms' })
  await shows(bar, /S2 is closed, which holds up 3 tasks/)
  await button(bar, 'Alarms').click()
  await button(dialog(page), 'Show').click()
  await button(page.getByRole('main'), /Reopen/).click()
  await shows(bar, /Cleared at/)
})

test('a move whose site rules nobody could check goes out only on a second, explicit click', async () => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)], tasks: [task('T1')] })
  const why = { code: 'approval.unchecked', params: { cause: { code: 'approval.check-too-slow' } } }
  await page.route('**/rpc/proposal.approve', (route) => {
    const { moves, confirmsUnchecked } = route.request().postDataJSON()
    const withheld = moves.map((move) => ({ ...move, why, unchecked: true }))
    return confirmsUnchecked
      ? route.continue()
      : route.fulfill({ json: { ok: true, value: { decided: [], repeated: [], withheld } } })
  })
  await button(page, /Approve all/).click()
  await shows(page.getByRole('main'), /The site rules could not be checked/)
  await button(page, 'Approve without the check').click()
  await expect.poll(() => decisions(server)).toEqual(['approved R1 T1'])
})
