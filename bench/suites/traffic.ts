import { GREEDY, ROUNDS, aisles, percentLost, playShift, withTraffic, type Rule } from '../halls'
import { figure, markdownTable } from '../table'

const ROBOTS = 200
const TASKS_PER_HOUR = 2_000

export default async function traffic({ quick }: { quick: boolean }): Promise<string> {
  const hours = quick ? 0.25 : 1
  const plant = aisles(1, { robots: ROBOTS })
  const rules: [string, Rule][] = [
    ['`greedy`', GREEDY],
    ['Rounds', ROUNDS],
  ]
  const rows = []
  for (const control of [false, true]) {
    for (const [name, rule] of rules) {
      const began = performance.now()
      const result = await playShift(withTraffic(plant, control), rule, {
        seed: 1,
        hours,
        tasksPerHour: TASKS_PER_HOUR,
      })
      const speed = (hours * 3_600_000) / (performance.now() - began)
      const { delivered, emptyMetresPerDelivery, waitP95Seconds } = result
      const measures = [
        delivered.toFixed(0),
        emptyMetresPerDelivery,
        waitP95Seconds,
        control ? percentLost([result]) : '',
      ]
      rows.push([control ? 'On' : 'Off', name, ...measures, `${figure(speed)} ×`])
    }
  }
  const measures = ['Delivered', 'Empty m per delivery', 'p95 wait, s', 'Lost to traffic', 'Faster than real time']
  return [
    '## Traffic',
    `${ROBOTS} robots work for ${hours} h in a hall of one-way aisles with ${figure(plant.site.routes!.nodes.length)} nodes, at ${figure(TASKS_PER_HOUR)} tasks an hour. The process needed ${figure(process.resourceUsage().maxRSS / 1_024)} MB at its peak.`,
    markdownTable(['Traffic control', 'Rule', ...measures], rows),
  ].join('\n\n')
}
