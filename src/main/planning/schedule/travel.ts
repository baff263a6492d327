import type { Task } from '@shared/scenario'
import type { Place, Site } from '@shared/site'
import { waysOf, type Ways } from '../../routing/distances'
import type { Estimate } from '../../routing/estimate'
import { admits } from '../../routing/geometry'

const ROW_BYTES = 256 * 2 ** 20

/** The rows of ways that have been measured, by robot type and station. All types share one budget. */
interface Rows {
  bytes: number
  ofType: Map<string | undefined, (Float64Array | undefined)[]>
}

/** Whether a zone limit of 0 keeps robots of this type from a station. */
export function isOffLimits({ limits, stations }: Site, station: number, type: string | undefined): boolean {
  return limits?.some((limit) => !limit.max && limit.zone === stations[station].zone && admits(limit, type)) ?? false
}

const wholeMs = (ms: number): number => Math.ceil(ms - 1e-6) || 0

/** Ways, times and energy for robots of one type, in the form in which the search asks for them millions of times. */
export class Travel {
  /** By task: centimetres from the pick-up to the drop, or `Infinity` if this type may not do it. */
  readonly loaded: Float64Array
  /** By task: from the start of the pick to the end of the drop. */
  readonly workMs: Float64Array
  /** By task: the loaded way, and on to a charger if one can be reached. */
  readonly onward: Float64Array
  readonly chargers: number[]
  readonly parking: number[]
  readonly drainPerCentimetre: number
  private readonly msPerCentimetre: number
  private readonly msPerPercent: number
  /** Where speed limits slow this type, a row holds each way a second time, paced, this much further on. */
  private readonly pacedOffset: number
  private readonly ways: Ways
  private readonly rows: (Float64Array | undefined)[]

  static newRows(): Rows {
    return { bytes: 0, ofType: new Map() }
  }

  constructor(
    private readonly site: Site,
    private readonly type: string | undefined,
    readonly estimate: Estimate,
    tasks: { from: number; to: number; task: Task | undefined }[],
    private readonly targets: Int32Array,
    private readonly allRows: Rows,
  ) {
    const { stations } = site
    const ways = (this.ways = waysOf(site))
    this.msPerCentimetre = 10 * estimate.seconds(1)
    this.pacedOffset = stations.length && ways.losses(stations[0], type, estimate.metresPerSecond) ? targets.length : 0
    this.msPerPercent = 1_000 * estimate.secondsToCharge(0, 1)
    this.drainPerCentimetre = estimate.drain(1) / 100

    const driving = site.routes?.nodes.length ? type : undefined
    if (!allRows.ofType.has(driving)) allRows.ofType.set(driving, new Array(stations.length).fill(undefined))
    this.rows = allRows.ofType.get(driving)!

    const isOpen = (station: number): boolean => !stations[station].closed && admits(stations[station], type)
    const mayGo = (station: number): boolean => isOpen(station) && !isOffLimits(site, station, type)
    this.chargers = [...targets].filter((station) => stations[station].kind === 'charger' && mayGo(station))
    this.parking = [...targets].filter((station) => stations[station].kind === 'parking' && mayGo(station))
    this.loaded = new Float64Array(tasks.length).fill(Infinity)
    this.workMs = new Float64Array(tasks.length)
    this.onward = new Float64Array(tasks.length)
    tasks.forEach(({ from, to, task }, index) => {
      if (!admits(task!, type) || !mayGo(from) || !isOpen(to)) return
      const loaded = (this.loaded[index] = ways.centimetres(stations[from], stations[to], type))
      const home = estimate.drainPerKm ? ways.toCharger(to, type) : 0
      const paced = this.pacedOffset ? estimate.pacedMetres(site, stations[from], stations[to]) : loaded / 100
      this.workMs[index] = wholeMs(1_000 * estimate.seconds(paced, 2))
      this.onward[index] = loaded + (home < Infinity ? home : 0)
    })
  }

  /** Centimetres from a place to every pick-up, charger and parking place. */
  measure(place: Place): Float64Array {
    const { site, targets, pacedOffset } = this
    const row = new Float64Array(targets.length + pacedOffset)
    this.ways.measure(place, targets, this.type, row)
    const lossTo = this.ways.losses(place, this.type, this.estimate.metresPerSecond)
    for (let column = 0; column < pacedOffset; column++) {
      row[pacedOffset + column] = row[column] + lossTo!(site.stations[targets[column]])
    }
    return row
  }

  waysFrom(station: number): Float64Array {
    return this.rows[station] ?? this.addRow(station)
  }

  driveMs(ways: Float64Array, column: number): number {
    return Math.ceil(ways[column + this.pacedOffset] * this.msPerCentimetre - 1e-6) + 0
  }

  chargeMs(from: number, to: number): number {
    return to > from ? wholeMs((to - from) * this.msPerPercent) : 0
  }

  afterCharging(battery: number, ms: number): number {
    return Math.min(100, battery + ms / this.msPerPercent)
  }

  private addRow(station: number): Float64Array {
    const { allRows } = this
    const row = this.measure(this.site.stations[station])
    if ((allRows.bytes += row.byteLength) > ROW_BYTES) {
      for (const rows of allRows.ofType.values()) rows.fill(undefined)
      allRows.bytes = row.byteLength
    }
    return (this.rows[station] = row)
  }
}
