import { createHash } from 'node:crypto'
import type { ListKind } from '@shared/api/imports'
import { message } from '@shared/messages'
import type { Place, Site } from '@shared/site'
import { compact } from '../compact'
import type { Warnings } from '../warnings'
import { MODES, type Cells } from './cells'
import { isoTime } from './dates'
import type { Meaning } from './statuses'
import type { Row } from './table'
import { FLAGS, KINDS } from './words'

export interface ListContext {
  now: number
  /** The site that the list is for, if that is known. */
  site?: Site
  warnings: Warnings
}

/** Turns a row into what a scenario file would hold. The schema checks it afterwards. */
type EntryReader = (row: Row, status: Meaning | undefined) => object

const STRICTEST_FIRST = ['offline', 'manual', 'automatic'] as const

function robotReader(cells: Cells, { site, warnings }: ListContext): EntryReader {
  const stations = new Map(site?.stations.map((station) => [station.id, station]))
  const nodes = new Map(site?.routes?.nodes.map((node) => [node.id, node]))

  /** A robot without coordinates is where its station or node is. */
  function placeOf(row: Row, at: string | undefined): Partial<Place> {
    const [x, y] = [cells.metres(row, 'x'), cells.metres(row, 'y')]
    const [level, node] = [cells.text(row, 'level'), cells.text(row, 'node')]
    const station = at === undefined ? undefined : stations.get(at)
    const known = station ?? (node === undefined ? undefined : nodes.get(node))
    if (x !== undefined || y !== undefined) return { x, y, level: level ?? known?.level, node }
    if (known) return { x: known.x, y: known.y, level: known.level, node: node ?? station?.node }
    if (site && at !== undefined) cells.refuse(row, 'at', message('input.unknown-station', { id: at }))
    if (site && node !== undefined) cells.refuse(row, 'node', message('input.unknown-node', { id: node }))
    return {}
  }

  function vehicleOf(row: Row, id = ''): object | undefined {
    const [manufacturer, serialNumber] = [cells.text(row, 'manufacturer'), cells.text(row, 'serialNumber')]
    const version = cells
      .text(row, 'version')
      ?.replace(/^v?(\d)(?:[.,](\d)(?:\.\d+)?)?$/i, (_, major, minor = 0) => `${major}.${minor}`)
    if (manufacturer && serialNumber) return compact({ manufacturer, serialNumber, version })
    if (manufacturer || serialNumber) warnings.note('list.half-vehicles', id)
  }

  return (row, status) => {
    const [id, at] = [cells.text(row, 'id'), cells.text(row, 'at')]
    const modes = [cells.mode(row), status && MODES[status]]
    return compact({
      id,
      ...placeOf(row, at),
      battery: cells.percent(row, 'battery'),
      type: cells.text(row, 'type'),
      mode: STRICTEST_FIRST.find((mode) => modes.includes(mode)),
      // Only chargers and parking places are held by the robot that stands there.
      at: at !== undefined && stations.get(at)?.kind === 'transfer' ? undefined : at,
      vda5050: vehicleOf(row, id),
    })
  }
}

function taskReader(cells: Cells, { now, warnings }: ListContext): EntryReader {
  const repeats = new Map<string, number>()

  /** The same row gets the same id at every import, and so is not added twice. Equal rows are counted. */
  function idFromContent(content: object, line: number): string {
    const stem = `T-${createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 10)}`
    const count = (repeats.get(stem) ?? 0) + 1
    repeats.set(stem, count)
    warnings.note('list.made-ids', String(line))
    return count === 1 ? stem : `${stem}-${count}`
  }

  return (row) => {
    const createdAt = cells.time(row, 'createdAt')
    const notBefore = cells.time(row, 'notBefore')
    const content = compact({
      from: cells.text(row, 'from'),
      to: cells.text(row, 'to'),
      createdAt,
      priority: cells.priority(row),
      notBefore,
      dueAt: cells.time(row, 'dueAt', notBefore ?? createdAt),
      robotTypes: cells.names(row, 'robotTypes'),
    })
    const id = cells.text(row, 'id') ?? idFromContent(content, row.line)
    if (!content.createdAt) warnings.note('list.created-now', id)
    return { id, ...content, createdAt: content.createdAt ?? isoTime(now - (now % 1_000)) }
  }
}

function stationReader(cells: Cells, { site, warnings }: ListContext): EntryReader {
  const kinds = new Map(site?.stations.map(({ id, kind }) => [id, kind]))
  return (row, status) => {
    const id = cells.text(row, 'id')
    const kind = cells.word(row, 'kind', KINDS) ?? kinds.get(id ?? '')
    const closed = cells.word(row, 'closed', FLAGS)
    if (!kind) warnings.note('list.no-kind', id ?? '')
    return compact({
      id,
      kind: kind ?? 'transfer',
      x: cells.metres(row, 'x'),
      y: cells.metres(row, 'y'),
      level: cells.text(row, 'level'),
      name: cells.text(row, 'name'),
      robotTypes: cells.names(row, 'robotTypes'),
      closed: status === 'out' || (closed && closed === 'yes'),
      zone: cells.text(row, 'zone'),
      node: cells.text(row, 'node'),
    })
  }
}

export const ENTRY_READERS: Record<ListKind, (cells: Cells, context: ListContext) => EntryReader> = {
  robots: robotReader,
  tasks: taskReader,
  stations: stationReader,
}
