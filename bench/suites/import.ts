import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { RouteEdge, RouteNode } from '@shared/site'
import { workbookChunks } from '@main/files/xlsx/write'
import { costOfCall, costOfCommand } from '../commands'
import { figure, markdownTable, median } from '../table'

const NODES_IN_A_ROW = 100
const NODES_PER_STATION = 10

interface Grid {
  nodes: RouteNode[]
  edges: RouteEdge[]
  stops: RouteNode[]
}

/** One-way streets that run east and west, and north and south, by turns. */
function grid(count: number): Grid {
  const cell = (index: number): number[] => [index % NODES_IN_A_ROW, Math.floor(index / NODES_IN_A_ROW)]
  const nodes = Array.from({ length: count }, (_, index) => ({
    id: `n${index}`,
    x: 2 * cell(index)[0],
    y: 2 * cell(index)[1],
  }))
  const edges = nodes.flatMap(({ id }, index) => {
    const [column, row] = cell(index)
    const street = (other: RouteNode | undefined, turn: number): RouteEdge[] =>
      other ? [turn % 2 ? { from: other.id, to: id } : { from: id, to: other.id }] : []
    const east = column + 1 < NODES_IN_A_ROW ? nodes[index + 1] : undefined
    return [...street(east, row), ...street(nodes[index + NODES_IN_A_ROW], column + 1)]
  })
  return { nodes, edges, stops: nodes.filter((_, index) => index % NODES_PER_STATION === 0) }
}

const WRITERS: Record<string, (grid: Grid) => string> = {
  LIF({ nodes, edges, stops }) {
    const types = [{ vehicleTypeId: 'lift' }]
    const layout = {
      layoutId: 'hall',
      nodes: nodes.map(({ id, x, y }) => ({ nodeId: id, nodePosition: { x, y }, vehicleTypeNodeProperties: types })),
      edges: edges.map(({ from, to }, index) => {
        return { edgeId: `e${index}`, startNodeId: from, endNodeId: to, vehicleTypeEdgeProperties: types }
      }),
      stations: stops.map(({ id }) => ({ stationId: `S${id}`, interactionNodeIds: [id] })),
    }
    return JSON.stringify({ metaInformation: { lifVersion: '1.0.0' }, layouts: [layout] })
  },
  openTCS: ({ nodes, edges, stops }) =>
    [
      '<model version="7.0.0" name="hall"><locationType name="dock"/>',
      ...nodes.map(
        ({ id, x, y }) => `<point name="${id}" positionX="${x}000" positionY="${y}000" type="HALT_POSITION"/>`,
      ),
      ...edges.map(({ from, to }, index) => {
        return `<path name="e${index}" sourcePoint="${from}" destinationPoint="${to}" length="2000" maxVelocity="1000"/>`
      }),
      ...stops.map(({ id }) => `<location name="S${id}" type="dock"><link point="${id}"/></location>`),
      '</model>',
    ].join('\n'),
  'Open-RMF'({ nodes, edges, stops }) {
    const named = new Set(stops)
    return [
      'levels:\n  hall:\n    vertices:',
      ...nodes.map((node) => `    - [${node.x}, ${node.y}, {name: '${named.has(node) ? node.id : ''}'}]`),
      '    lanes:',
      ...edges.map(({ from, to }) => `    - [${from.slice(1)}, ${to.slice(1)}, {speed_limit: 1}]`),
    ].join('\n')
  },
  Scenario({ nodes, edges, stops }) {
    const stations = stops.map(({ id, x, y }) => ({ id: `S${id}`, kind: 'transfer', x, y, node: id }))
    const routes = { nodes, edges: edges.map((edge) => ({ ...edge, oneWay: true })) }
    return JSON.stringify({
      version: 1,
      now: '2026-03-02T05:00:00Z',
      site: { name: 'hall', stations, routes },
      robots: [],
      tasks: [],
    })
  },
}

const TASK_HEADINGS = [
  'Warehouse Task',
  'Source Bin',
  'Destination Bin',
  'Creation Date',
  'Time',
  'Due',
  'Prio',
  'Status',
]

function taskRows(count: number): string[][] {
  return Array.from({ length: count }, (_, index) => {
    const [day, time] = new Date(Date.UTC(2026, 2, 2, 0, 0, 4 * index)).toISOString().slice(0, 19).split('T')
    return [
      `T${index}`,
      `S${index % 50}`,
      `S${50 + (index % 49)}`,
      day,
      time,
      `2026-03-03 ${time}`,
      `${index % 3}`,
      'open',
    ]
  })
}

const LIST_WRITERS: Record<string, (rows: string[][]) => string | Buffer> = {
  CSV: (rows) => [TASK_HEADINGS, ...rows].map((row) => row.join(';')).join('\n'),
  XLSX(rows) {
    const columns = TASK_HEADINGS.map((heading) => ({ heading, width: 18, text: true }))
    return Buffer.concat([...workbookChunks([{ name: 'Tasks', columns, rows }])])
  },
}

const withGrowth = (figures: number[], smaller: number[] | undefined): string[] =>
  figures.map((value, index) => figure(value) + (smaller ? ` (${figure(value / smaller[index])} ×)` : ''))

export default async function importSuite({ quick }: { quick: boolean }): Promise<string> {
  const sizes = quick ? [1_000, 10_000] : [10_000, 100_000]
  const folder = mkdtempSync(join(tmpdir(), 'yardmaster-import-'))

  function convert(text: string | Buffer): { seconds: number; megabytes: number } {
    const file = join(folder, 'layout')
    writeFileSync(file, text)
    const runs = Array.from({ length: quick ? 1 : 3 }, () =>
      costOfCommand('convert', file, '--time-zone', 'Europe/Berlin'),
    )
    return {
      seconds: median(runs.map(({ seconds }) => seconds)),
      megabytes: median(runs.map(({ megabytes }) => megabytes)),
    }
  }

  const rows = []
  const listRows = []
  try {
    for (const [format, write] of Object.entries(LIST_WRITERS)) {
      const idle = convert(write(taskRows(2)))
      let smaller: number[] | undefined
      for (const count of [2_000, 20_000]) {
        const { seconds, megabytes } = convert(write(taskRows(count)))
        const figures = [seconds - idle.seconds, megabytes - idle.megabytes]
        listRows.push([format, count, ...withGrowth(figures, smaller)])
        smaller = figures
      }
    }
    for (const [format, write] of Object.entries(WRITERS)) {
      const idle = convert(write(grid(2)))
      let smaller: number[] | undefined
      for (const size of sizes) {
        const text = write(grid(size))
        const { seconds, megabytes } = convert(text)
        const file = { name: 'layout', base64: Buffer.from(text).toString('base64') }
        const inConsole = await costOfCall(mkdtempSync(join(folder, 'data-')), 'import.apply', file)
        const figures = [text.length / 2 ** 20, seconds - idle.seconds, megabytes - idle.megabytes]
        rows.push([format, size, ...withGrowth(figures, smaller), inConsole.seconds, inConsole.silence])
        smaller = figures
      }
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
  const head = [
    'Format',
    'Nodes',
    'File, MB',
    '`convert`, added s',
    '`convert`, added MB',
    'Console, s',
    'Console silent, s',
  ]
  return [
    '## Import',
    `The layout is a grid with two edges for each node and a station at every ${NODES_PER_STATION}th. "Added" is the time or peak memory beyond what a file with two nodes needs. The brackets give the growth from the smaller file. The console imports the file as a new site; "silent" is the longest that it took to answer another call meanwhile.`,
    markdownTable(head, rows),
    'The lists of tasks have eight columns, among them two times and a status. "Added" is what they need beyond a list with two rows.',
    markdownTable(['Format', 'Rows', '`convert`, added s', '`convert`, added MB'], listRows),
  ].join('\n\n')
}
