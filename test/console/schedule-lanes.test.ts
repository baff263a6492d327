import { expect, test } from 'vitest'
import { timeWithOffset } from '@shared/site-time'
import { forecast } from '../../src/renderer/screens/schedule/lanes/forecast'
import { fitLabel } from '../../src/renderer/screens/schedule/lanes/label'
import { TimeScale } from '../../src/renderer/screens/schedule/lanes/time-scale'

test.each([
  ['T1', 2, 'T1'],
  ['T100', 2, ''],
  ['WMS-2026-004711', 5, '…4711'],
  ['Parts B1 13:18 2026-03-02', 9, 'Parts B1'],
  ['Housings for line 2', 5, 'Hous…'],
])('%s in %i letters is "%s"', (id, room, label) => expect(fitLabel(id, room)).toBe(label))

test('ticks are round on the site’s clock, whatever its offset', () => {
  const [now, zone] = [Date.parse('2026-03-02T11:10:20Z'), 'Asia/Kathmandu']
  const scale = TimeScale.around(now, 480, 700)
  const ticks = scale.ticks({ from: now, to: now + 3 * 3_600_000 }, zone)
  expect(ticks.map((at) => timeWithOffset(at, zone).slice(11, 19))).toEqual(['17:00:00', '18:00:00', '19:00:00'])
})

test('the forecast starts from the present battery, stays level while the robot waits, and rises once it has docked', () => {
  const steps = [
    { action: 'task', start: -5, arrive: 2, end: 10, battery: 40 },
    { action: 'charge', start: 20, arrive: 25, end: 60, battery: 90 },
  ]
  const points = forecast({ at: 0, battery: 44 }, steps).map(({ at, battery }) => `${at}:${battery}`)
  expect(points).toEqual(['0:44', '0:44', '10:40', '25:40', '60:90'])
})
