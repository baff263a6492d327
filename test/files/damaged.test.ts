import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { writeLif } from '@main/files/layout/write-lif'
import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { parseScenario } from '@shared/validate'
import { robot, scenarioFile, task } from '../support/plants'
import { runs } from '../support/runs'
import { asDate, asPercent, GRAPH, lif, plantModel, read, RING, workbook, workbookParts, zipped } from './samples'

const SHEETS = {
  Robots: [
    ['id', 'x', 'y', 'battery'],
    ['R1', 1.5, 2, asPercent(0.8)],
  ],
  Tasks: [
    ['id', 'from', 'to', 'created'],
    ['T1', 'S1', 'S2', asDate(46094.5)],
  ],
}
const JSON_FILES = {
  scenario: scenarioFile({ robots: [robot('R1', 0)], tasks: [task('T1')], settings: { criticalBattery: 20 } }),
  LIF: RING,
  'our own LIF': JSON.parse(writeLif(read(plantModel()).site, 0).text),
}
const FILES = {
  ...Object.fromEntries(Object.entries(JSON_FILES).map(([name, json]) => [name, JSON.stringify(json)])),
  openTCS: plantModel(),
  'Open-RMF': GRAPH,
  robots: 'sep=;\nRoboter;X [m];Y [m];Batterie;Steht auf\n"R 1";1,5;2;80 %;C1\nR2;3;4;50;',
  tasks:
    'id,from,to,created,due,priority\nT1,S1,S2,13.03.2026 14:05,3/14/2026 2:05 PM,1\n,S2,S1,2026-03-13T13:05:00Z,,',
  stations: 'id\tkind\tx\ty\tclosed\nS1\tcharger\t1\t2\tno',
  workbook: workbook(SHEETS),
}

const SCRAPS = [
  '"',
  ',',
  ';',
  '\n',
  '<',
  '>',
  '&',
  '{',
  ']',
  '\0',
  '-',
  '9999999999',
  '1e999',
  'ü',
  '__proto__',
  '\uFEFF',
]
const edit = fc.record({
  place: fc.nat(),
  lost: fc.oneof(fc.nat(3), fc.nat(40), fc.constantFrom(0, 1e6)),
  put: fc.oneof(fc.constantFrom('', ...SCRAPS), fc.uint8Array({ maxLength: 3 })),
})
const edits = fc.array(edit, { minLength: 1, maxLength: 3 })

const damaged = (file, damage) =>
  damage.reduce((bytes, { place, lost, put }) => {
    const at = place % (bytes.length + 1)
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(put), bytes.subarray(at + lost)])
  }, Buffer.from(file))

/** Either a refusal for a person, or something that a scenario can hold. */
function expectSoundOrRefused(file, options) {
  let imported
  try {
    imported = read(file, options)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    expect(error.message).toMatch(/^file: \S/)
    return
  }
  const { site, stations = [], robots = [], tasks = [] } = imported
  const named = new Set([...tasks.flatMap(({ from, to }) => [from, to]), ...robots.flatMap(({ at }) => at ?? [])])
  const places = [...stations, ...Array.from(named, (id) => ({ id, kind: 'parking', x: 0, y: 0 }))]
  expect(() =>
    parseScenario(imported.scenario ?? scenarioFile({ stations: places, site, robots, tasks })),
  ).not.toThrow()
}

describe('a damaged file is read soundly or refused', () => {
  test.each(Object.entries(FILES))('%s', (_, file) => {
    return fc.assert(
      fc.property(edits, (damage) => expectSoundOrRefused(damaged(file, damage))),
      runs(300),
    )
  })

  test('a workbook with a damaged part', () => {
    const parts = workbookParts(SHEETS)
    const property = fc.property(
      fc.constantFrom(...Object.keys(parts)),
      edits,
      fc.constantFrom('robots', 'tasks'),
      (path, damage, as) => expectSoundOrRefused(zipped({ ...parts, [path]: damaged(parts[path], damage) }), { as }),
    )
    return fc.assert(property, runs(300))
  })

  test.each(Object.entries(JSON_FILES))('%s with any value in any place', (_, json) => {
    let count = 0
    JSON.stringify(json, (_, value) => (count++, value))
    const property = fc.property(fc.nat(count - 1), fc.jsonValue({ maxDepth: 2 }), (place, other) => {
      let index = 0
      expectSoundOrRefused(JSON.stringify(json, (_, value) => (index++ === place ? other : value)))
    })
    return fc.assert(property, runs(500))
  })
})

describe('input past a limit is refused by name', () => {
  test('a file that is too large', () => {
    expect(() => read(Buffer.alloc(BOUNDS.fileBytes + 1, 'a'))).toThrow('larger than the limit of 64 MB')
  })

  test('too many rows, columns and nodes', () => {
    expect(() => read(`id,x,y,battery\n${'R,0,0,80\n'.repeat(BOUNDS.robots + 1)}`)).toThrow('limit of 5000 robots')
    expect(() => read(`from,to\n${'a,b\n'.repeat(1e6)}`)).toThrow('limit of 20000 rows')
    expect(() => read(`from  to\n${'a     b\n'.repeat(30_000)}`)).toThrow('limit of 20000 rows')
    expect(() => read(`from,to${',c'.repeat(600)}\na,b`)).toThrow('limit of 500 columns')
    expect(() => read(`from,to\n${','.repeat(1e6)}a`)).toThrow('line 2: the row is too long')
    expect(() => read(`{"robots":[${'{},'.repeat(6e6)}{}]}`)).toThrow('limit of 5000000 objects')
    expect(() => read({ layouts: Array(1_001).fill({}) })).toThrow('limit of 1000 layouts')
    expect(() => read(lif({ nodes: Array(BOUNDS.nodes + 1).fill(0) }))).toThrow('limit of 200000 route nodes')
  })

  test('XML entities', () => {
    const doctype = '<!DOCTYPE model [<!ENTITY a "aaaaaaaaaa"><!ENTITY b "&a;&a;&a;&a;&a;&a;&a;&a;">]>'
    expect(() => read(`${doctype}<model name="&b;"/>`)).toThrow('declares entities')
    const parts = workbookParts(SHEETS)
    expect(() => read(zipped({ ...parts, 'xl/strings.xml': doctype + parts['xl/strings.xml'] }))).toThrow(
      'declares entities',
    )
  })

  test('deep nesting', () => {
    expect(() => read(`{"site":${'['.repeat(1e5)}${']'.repeat(1e5)}}`)).toThrow('nested deeper')
    expect(() => read(`<model name="m">${'<a>'.repeat(1e5)}`)).toThrow('nested deeper')
  })

  test('a workbook that repeats one long text', () => {
    const parts = workbookParts({ A: [['x'.repeat(1e6)], ...Array(100).fill([{ xml: 't="s"><v>0</v>' }])] })
    expect(() => read(zipped(parts))).toThrow('unpacks to more than the limit of 64 MB')
  })

  test('a workbook that unpacks too far, whatever size it states', () => {
    const file = zipped({ 'xl/large.xml': Buffer.alloc(BOUNDS.fileBytes + 1, ' '), ...workbookParts(SHEETS) })
    expect(() => read(file)).toThrow('unpacks to more than the limit of 64 MB')
    const [STATED_IN_ENTRY, STATED_IN_DIRECTORY] = [22, file.indexOf('PK\x01\x02', 0, 'latin1') + 24]
    for (const place of [STATED_IN_ENTRY, STATED_IN_DIRECTORY]) file.writeUInt32LE(100, place)
    expect(() => read(file)).toThrow('unpacks to more than the limit of 64 MB')
  })
})

test.each([
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old Excel file'],
  [zipped({ 'content.xml': '<a/>' }), 'no XLSX workbook'],
  [workbook(SHEETS).subarray(0, 500), 'damaged or cut off'],
  [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'not a kind of file that Yardmaster reads'],
  ['{"name": "a package"}', 'neither a scenario'],
])('a file of another kind is named as such: %#', (file, cause) => expect(() => read(file)).toThrow(cause))
