import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'
import { waysOf } from '@main/routing/distances'
import { readyAt, type Scenario } from '@shared/scenario'
import type { Place } from '@shared/site'
import { parseScenario } from '@shared/validate'

const NOW = Date.parse('2026-03-02T09:00:00Z')
const HANDLING_SECONDS = 20
/** The windows are laid around an order that takes the nearest of so many tasks each time, and never pauses. */
const CHOICES = 3

/** One robot at 1 m/s in a rack aisle. Each task's window reaches up to `slackSeconds` to either side of a feasible time. */
export function craneAisle(seed: number, count: number, slackSeconds: number): Scenario {
  const generator = xoroshiro128plus(seed)
  generator.jump()
  const upTo = (most: number): number => Math.floor(uniformFloat64(generator) * most)
  const shelf = (): Place => ({ x: upTo(40), y: upTo(12) })
  const between = (a: Place, b: Place): number => Math.ceil(Math.hypot(a.x - b.x, a.y - b.y))
  const after = (seconds: number): string => new Date(NOW + 1_000 * seconds).toISOString()

  const stations: object[] = []
  const tasks: object[] = []
  let [place, time] = [{ x: 0, y: 0 }, 0]
  for (let nth = 0; nth < count; nth++) {
    const [from] = Array.from({ length: CHOICES }, shelf).sort((a, b) => between(place, a) - between(place, b))
    const to = shelf()
    const pick = time + between(place, from)
    ;[place, time] = [to, pick + between(from, to) + 2 * HANDLING_SECONDS]
    stations.push({ id: `from ${nth}`, kind: 'transfer', ...from }, { id: `to ${nth}`, kind: 'transfer', ...to })
    const window = { notBefore: after(pick - upTo(slackSeconds)), dueAt: after(time + upTo(slackSeconds)) }
    tasks.splice(upTo(nth + 1), 0, {
      id: `task ${nth}`,
      from: `from ${nth}`,
      to: `to ${nth}`,
      createdAt: after(0),
      ...window,
    })
  }
  const robots = [{ id: 'crane', x: 0, y: 0, battery: 100 }]
  return parseScenario({ version: 1, now: after(0), site: { name: 'Rack aisle', stations }, robots, tasks })
}

/** A way to have done some tasks: when it ends, and its empty centimetres. */
type Label = [ms: number, centimetres: number]

/**
 * The least empty metres with which no task is late, by dynamic programming over the sets of tasks that can be done
 * first. Tight windows keep those few.
 */
export function leastEmptyMetres({ site, robots, tasks: given }: Scenario): number {
  const ways = waysOf(site)
  const stations = new Map(site.stations.map((station) => [station.id, station]))
  const tasks = given
    .map((task) => {
      const [from, to] = [stations.get(task.from)!, stations.get(task.to)!]
      const work = 10 * ways.centimetres(from, to) + 2_000 * HANDLING_SECONDS
      return { from, to, work, ready: readyAt(task) - NOW, latest: Date.parse(task.dueAt!) - NOW - work }
    })
    .sort((a, b) => a.latest - b.latest)
  const widest = Math.max(...tasks.map(({ ready, latest }) => latest - ready))
  const longest = Math.max(...tasks.map(({ work }) => work))

  // In a state, all tasks before `first` are done, and so are those in `ahead`.
  let states = new Map([
    ['', { first: 0, ahead: [] as number[], place: robots[0] as Place, labels: [[0, 0]] as Label[] }],
  ])
  for (let done = 0; done < tasks.length; done++) {
    const next: typeof states = new Map()
    for (const { first, ahead, place, labels } of states.values()) {
      for (let nth = first; tasks[nth]?.latest <= tasks[first].latest + widest + longest; nth++) {
        if (ahead.includes(nth)) continue
        const task = tasks[nth]
        const way = ways.centimetres(place, task.from)
        const state = { first, ahead: [...ahead, nth].sort((a, b) => a - b), place: task.to, labels: [] as Label[] }
        while (state.ahead[0] === state.first) state.first = state.ahead.shift()! + 1
        const key = `${state.first} ${state.ahead} ${nth}`
        for (const [ms, centimetres] of labels) {
          const pick = Math.max(ms + 10 * way, task.ready)
          const label: Label = [pick + task.work, centimetres + way]
          if (pick > task.latest || label[0] > tasks[state.first]?.latest) continue
          const known = next.get(key) ?? next.set(key, state).get(key)!
          if (known.labels.some((other) => other[0] <= label[0] && other[1] <= label[1])) continue
          known.labels = [...known.labels.filter((other) => other[0] < label[0] || other[1] < label[1]), label]
        }
      }
    }
    states = next
  }
  return Math.min(...[...states.values()].flatMap(({ labels }) => labels.map(([, centimetres]) => centimetres))) / 100
}
