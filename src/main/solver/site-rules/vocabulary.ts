import type { Scenario } from '@shared/scenario'
import type { Station, StationKind } from '@shared/site'
import { localTimeOfDay } from '@shared/site-time'
import type { Candidates } from '../../planning/round/candidates'
import { NONE, type Round, type Assignment } from '../../planning/round/round'
import { stationOf } from '../../planning/round/assignments'
import { numbering, type FactList } from '../fact-list'

export type NameKind = 'robot' | 'type' | 'task' | 'station' | 'zone'

/** A name of the plant's, or a whole number. */
type Value = string | number

interface Predicate {
  takes: (NameKind | 'number')[]
  /** If it speaks of the plant. */
  facts?: (round: Round) => Value[][]
  /**
   * If it speaks of the plan: the arguments after the robot with which a move, or what a robot holds, makes it true.
   * encodings/site.lp says the same, and has the last word on every plan.
   */
  ofMove?: (assignment: Assignment, round: Round) => Value[] | undefined
  /** All that its second argument can be. */
  among?: (candidates: Candidates) => Value[]
}

const whole = (value: number): number => Math.max(-(2 ** 31 - 1), Math.min(Math.floor(value), 2 ** 31 - 1))
const tasksOf = ({ tasks }: Round): Round['tasks'] => tasks.filter((task) => task.holder || !task.future)

const stationsOfKind = (wanted?: string): Predicate => ({
  takes: ['station'],
  facts: ({ stations }) => stations.filter(({ kind }) => !wanted || kind === wanted).map(({ id }) => [id]),
})

const isSent = ({ robot, action }: Assignment): boolean => robot.free && action !== 'stay' && action !== 'wait'
const metresOf = (centimetres: number): number => Math.floor((centimetres + 50) / 100)

/** Relates a robot to something about the station that it is bound for. */
function byStation(
  kind: NameKind,
  nameOf: (station: Station) => string | undefined,
  counts: (assignment: Assignment) => boolean = () => true,
): Predicate {
  return {
    takes: ['robot', kind],
    ofMove(assignment, round) {
      const name =
        assignment.action !== 'wait' && counts(assignment)
          ? nameOf(round.stations[stationOf(round, assignment)])
          : undefined
      return name === undefined ? undefined : [name]
    },
    among: ({ round }) => round.stations.flatMap((station) => nameOf(station) ?? []),
  }
}

const endsOn = (wanted: StationKind): Predicate =>
  byStation(
    'station',
    ({ id, kind }) => (kind === wanted ? id : undefined),
    ({ action }) => action !== 'task',
  )

/** What site rules can speak of. docs/site-rules.md describes it; once released, an entry stays as it is. */
const PREDICATES: Record<string, Predicate> = {
  robot: { takes: ['robot'], facts: ({ robots }) => robots.map(({ source }) => [source.id]) },
  free: { takes: ['robot'], facts: ({ free }) => free.map(({ source }) => [source.id]) },
  type: {
    takes: ['robot', 'type'],
    facts: ({ robots }) =>
      robots.filter(({ type }) => type !== undefined).map(({ source, type }) => [source.id, type!]),
  },
  battery: {
    takes: ['robot', 'number'],
    facts: ({ robots }) => robots.map(({ source, battery }) => [source.id, whole(battery)]),
  },
  needs_charge: {
    takes: ['robot'],
    facts: ({ free }) => free.filter(({ need }) => need).map(({ source }) => [source.id]),
  },
  stands_on: {
    takes: ['robot', 'station'],
    facts: ({ robots, stations }) =>
      robots.filter(({ here }) => here !== NONE).map(({ source, here }) => [source.id, stations[here].id]),
  },
  station: stationsOfKind(),
  charger: stationsOfKind('charger'),
  parking: stationsOfKind('parking'),
  zone: {
    takes: ['station', 'zone'],
    facts: ({ stations }) => stations.filter(({ zone }) => zone !== undefined).map(({ id, zone }) => [id, zone!]),
  },
  task: { takes: ['task'], facts: (round) => tasksOf(round).map(({ source }) => [source.id]) },
  pickup: {
    takes: ['task', 'station'],
    facts: (round) => tasksOf(round).map(({ source }) => [source.id, source.from]),
  },
  drop: { takes: ['task', 'station'], facts: (round) => tasksOf(round).map(({ source }) => [source.id, source.to]) },
  priority: {
    takes: ['task', 'number'],
    facts: (round) => tasksOf(round).map(({ source }) => [source.id, whole(source.priority ?? 0)]),
  },
  age: {
    takes: ['task', 'number'],
    facts: (round) =>
      tasksOf(round).map(({ source, readyAt }) => [source.id, whole(Math.max(0, round.now - readyAt) / 1000)]),
  },
  clock: {
    takes: ['number', 'number'],
    facts: ({ now, scenario }) => [localTimeOfDay(now, scenario.site.timeZone).split(':').map(Number)],
  },
  takes: {
    takes: ['robot', 'task'],
    ofMove: ({ action, target }, { tasks }) => (action === 'task' ? [tasks[target].source.id] : undefined),
    among: ({ round }) => tasksOf(round).map(({ source }) => source.id),
  },
  charges: endsOn('charger'),
  parks: endsOn('parking'),
  waits: { takes: ['robot'], ofMove: ({ action }) => (action === 'wait' ? [] : undefined) },
  heads_for: byStation('station', ({ id }) => id),
  in_zone: byStation('zone', ({ zone }) => zone),
  sent_to: byStation('station', ({ id }) => id, isSent),
  distance: {
    takes: ['robot', 'number'],
    ofMove: (assignment) => (isSent(assignment) ? [metresOf(assignment.centimetres)] : undefined),
    among: ({ centimetres }) => [...new Set(centimetres.map(metresOf))],
  },
}

export const VOCABULARY = new Map(Object.entries(PREDICATES))

/** Put before every name in a site rule, so that it can neither read nor change the encodings' own atoms. */
export const PREFIX = 'site_'

/** The names of a scenario, and the terms that stand for them in a program. */
export class Names {
  private readonly known: Record<NameKind, Set<string | undefined>>
  private readonly numberOf = numbering<string>()

  constructor({ site, robots, tasks }: Scenario) {
    const limits = site.limits ?? []
    const restricted = [...site.stations, ...tasks, ...limits]
    this.known = {
      robot: new Set(robots.map(({ id }) => id)),
      type: new Set([...robots.map(({ type }) => type), ...restricted.flatMap(({ robotTypes }) => robotTypes ?? [])]),
      task: new Set(tasks.map(({ id }) => id)),
      station: new Set(site.stations.map(({ id }) => id)),
      zone: new Set([...site.stations, ...limits].map(({ zone }) => zone)),
    }
    // Numbered up front, so that `A < B` means the same in every program of a round.
    for (const names of Object.values(this.known)) for (const name of names) if (name !== undefined) this.numberOf(name)
  }

  has(name: string, kind?: NameKind): boolean {
    return kind ? this.known[kind].has(name) : Object.values(this.known).some((names) => names.has(name))
  }

  termOf(name: string): string {
    return `n(${this.numberOf(name)})`
  }

  termsOf(values: Value[]): string {
    return values.map((value) => (typeof value === 'string' ? this.termOf(value) : value)).join()
  }
}

type Usage = { names: Names; uses: Set<string> }

/** Adds the facts behind the predicates in use. They describe the whole plant, whichever moves clingo is given. */
export function addPlantFacts(facts: FactList, round: Round, { names, uses }: Usage): void {
  for (const name of uses) {
    for (const values of VOCABULARY.get(name)!.facts?.(round) ?? []) facts.add(PREFIX + name, names.termsOf(values))
  }
}

/** The same, and what encodings/site.lp needs to speak of a plan in the plant's names. */
export function addSiteFacts(facts: FactList, round: Round, usage: Usage, zoneNumber: (zone: string) => number): void {
  const { names, uses } = usage
  addPlantFacts(facts, round, usage)
  for (const name of uses) facts.add('uses', name)
  const spokenOf = new Set(
    [...uses].map((name) => VOCABULARY.get(name)!).flatMap((one) => (one.facts ? [] : one.takes)),
  )
  for (const { index, source } of round.robots) facts.add('robot_name', `${index},${names.termOf(source.id)}`)
  if (spokenOf.has('task'))
    for (const { index, source } of round.tasks) facts.add('task_name', `${index},${names.termOf(source.id)}`)
  if (spokenOf.has('station'))
    round.stations.forEach(({ id }, index) => facts.add('station_name', `${index},${names.termOf(id)}`))
  for (const zone of new Set(round.stations.map((station) => station.zone))) {
    if (zone !== undefined) facts.add('zone_name', `${zoneNumber(zone)},${names.termOf(zone)}`)
  }
}
