import { strToU8, zipSync } from 'fflate'
import { importFile } from '@main/files/import-file'
import { columnLetters } from '@main/files/lists/table'
import { say } from '@shared/messages'
import { NOW } from '../support/plants'

/** Imports text, bytes or, as JSON, anything else. The warnings come as English text. */
export function read(content, { site = undefined, name = 'file', picture = undefined, ...options } = {}) {
  const isFile = typeof content === 'string' || content instanceof Uint8Array
  const bytes = Buffer.from(isFile ? content : JSON.stringify(content))
  const imported = importFile({ name, bytes, options, site, picture, now: Date.parse(NOW) })
  return { ...imported, warnings: imported.warnings.map((warning) => say(warning)).join('\n') }
}

export const lifNode = (nodeId, x, y = 0, { types = ['lift'], actions = [] } = {}) => ({
  nodeId,
  nodePosition: { x, y },
  vehicleTypeNodeProperties: types.map((vehicleTypeId) => ({
    vehicleTypeId,
    actions: actions.map((actionType) => ({ actionType })),
  })),
})

export const lifEdge = (startNodeId, endNodeId, { types = ['lift'], ...more } = {}) => ({
  edgeId: `${startNodeId}-${endNodeId}`,
  startNodeId,
  endNodeId,
  vehicleTypeEdgeProperties: types.map((vehicleTypeId) => ({ vehicleTypeId, ...more })),
})

export const lifStation = (stationId, ...interactionNodeIds) => ({ stationId, interactionNodeIds })

export const lif = (...layouts) => ({
  metaInformation: { projectIdentification: 'Press shop', lifVersion: '1.0.0' },
  layouts: layouts.map((layout, index) => ({ layoutId: `L${index}`, ...layout })),
})

/** A one-way ring of 40 × 20 m with two transfer stations and a charger. */
export const RING = lif({
  nodes: [
    lifNode('a', 0, 0, { actions: ['pick', 'drop'] }),
    lifNode('b', 40, 0, { actions: ['pick', 'drop'] }),
    lifNode('c', 40, 20, { actions: ['startCharging'] }),
    lifNode('d', 0, 20),
  ],
  edges: [lifEdge('a', 'b', { maxSpeed: 1 }), lifEdge('b', 'c'), lifEdge('c', 'd'), lifEdge('d', 'a')],
  stations: [lifStation('Presse', 'a'), lifStation('Lager Süd', 'b'), lifStation('Lader', 'c')],
})

export function plantModel(version = '7.0.0', more = '') {
  const [x, y] = version >= '6' ? ['positionX', 'positionY'] : ['xPosition', 'yPosition']
  return `<?xml version="1.0" encoding="UTF-8"?>
<model version="${version}" name="Gießerei">
  <point name="1" ${x}="0" ${y}="0" type="HALT_POSITION"/>
  <point name="2" ${x}="10000" ${y}="0" type="PARK_POSITION"/>
  <point name="3" ${x}="10000" ${y}="5500" type="PARK_POSITION"/>
  <path name="p12" sourcePoint="1" destinationPoint="2" length="12000" maxVelocity="1000" maxReverseVelocity="500"/>
  <path name="p23" sourcePoint="2" destinationPoint="3" maxVelocity="1000" maxReverseVelocity="0"/>
  <path name="p13" sourcePoint="1" destinationPoint="3" length="11500" maxVelocity="0" maxReverseVelocity="500"/>
  <vehicle name="V1" energyLevelCritical="20">
    <property name="vda5050:manufacturer" value="acme"/><property name="vda5050:serialNumber" value="007"/>
  </vehicle>
  <locationType name="A"><allowedOperation name="Load cargo"/></locationType>
  <locationType name="B"><allowedOperation name="CHARGE"/></locationType>
  <location name="Ofen" type="A"><link point="1"/></location>
  <location name="Strom" type="B"><link point="2"/></location>
  ${more}
</model>`
}

export const GRAPH = `# written by a map generator
building_name: Depot
levels:
  ground:
    lanes:
    - - 0
      - 1
      - {speed_limit: 0.5}
    - [1, 0, {speed_limit: 0, orientation_constraint: backward}]
    - [1, 2, {is_bidirectional: true}]
    - [1, 3, {bidirectional: True, door_name: shutter}]
    vertices:
    - [0, 0, {name: 0042, dropoff_ingestor: belt}]
    - [5.5, 0, {name: ''}]
    - [11, 0, {name: plug, is_charger: true, is_parking_spot: true}]
    - [5.5, -4.0e+0, {name: gate, is_charger: false}]
`

export const MAP = 'image: floor.pgm\nmode: trinary\nresolution: 20\norigin: [-3, 1.5, 0.0]\nnegate: 0\n'
export const PICTURE = Buffer.concat([
  Buffer.from('P5\n# four by two\n4 2\n255\n'),
  Buffer.from([0, 255, 255, 0, 0, 51, 255, 0]),
])

const FORMATS = [
  'General',
  '0%',
  'dd\\.mm\\.yyyy\\ hh:mm',
  '0000',
  '0" %"',
  '"R"000',
  '0.0\\ "mm"',
  '0.00',
  '00\\-00\\-00',
  '#,##0',
]
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'

export const formatted = (value, code) => ({ value, style: FORMATS.indexOf(code) })
export const asPercent = (value) => ({ value, style: 1 })
export const asDate = (value) => ({ value, style: 2 })
export const asFourDigits = (value) => ({ value, style: 3 })
export const withPercentSign = (value) => ({ value, style: 4 })
export const withLetter = (value) => ({ value, style: 5 })
export const inMillimetres = (value) => ({ value, style: 6 })

/** The parts of a workbook as Excel lays them out, with shared strings. `{ xml }` is a cell's type and content. */
export function workbookParts(sheets, { date1904 = false } = {}) {
  const strings = []
  function cellXml(cell, reference) {
    if (cell === undefined) return ''
    if (typeof cell === 'string') return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`
    if (cell.xml) return `<c r="${reference}" ${cell.xml}</c>`
    return `<c r="${reference}" s="${cell.style ?? 0}"><v>${cell.value ?? cell}</v></c>`
  }
  const rowXml = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, column) => cellXml(cell, columnLetters(column) + (index + 1))).join('')}</row>`
  const relations = (targets) =>
    `<Relationships>${targets.map(([type, path], index) => `<Relationship Id="r${index}" Type="${RELATIONS}/${type}" Target="${path}"/>`).join('')}</Relationships>`
  const names = Object.keys(sheets)
  return {
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><workbookPr date1904="${date1904}"/><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...names.map((_, index) => ['worksheet', `sheet${index}.xml`]),
      ['sharedStrings', 'strings.xml'],
      ['styles', 'styles.xml'],
    ]),
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/sheet${index}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/strings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${FORMATS.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode='${code}'/>`).join('')}</numFmts><cellXfs>${FORMATS.map((_, index) => `<xf numFmtId="${164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
  }
}

export const zipped = (parts) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(parts).map(([path, part]) => [path, typeof part === 'string' ? strToU8(part) : part]),
      ),
      { level: 1 },
    ),
  )

export const workbook = (sheets, options) => zipped(workbookParts(sheets, options))
