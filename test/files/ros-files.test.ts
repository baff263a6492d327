import UPNG from '@pdf-lib/upng'
import { describe, expect, test } from 'vitest'
import { GRAPH, MAP, PICTURE, read, zipped } from './samples'

describe('an Open-RMF navigation graph', () => {
  test('gives nodes, lanes and stations', () => {
    const { site, warnings } = read(GRAPH)
    expect(site.name).toBe('Depot')
    expect(site.routes.nodes.map(({ id, x }) => [id, x])).toEqual([
      ['0042', 0],
      ['ground-1', 5.5],
      ['plug', 11],
      ['gate', 5.5],
    ])
    expect(site.routes.edges).toEqual([
      { from: '0042', to: 'ground-1', oneWay: true, driving: [{ maxSpeed: 0.5 }] },
      { from: 'ground-1', to: '0042', oneWay: true, driving: [{ orientation: Math.PI }] },
      { from: 'ground-1', to: 'plug' },
      { from: 'ground-1', to: 'gate' },
    ])
    expect(site.stations.map(({ id, kind }) => `${id} ${kind}`)).toEqual([
      '0042 transfer',
      'plug charger',
      'gate transfer',
    ])
    expect(warnings).toMatch(/name and no purpose.*"gate"/)
    expect(warnings).toMatch(/does not work doors.*"shutter"/)
  })

  test('may have been pasted from a web page', () => {
    expect(read(GRAPH.replace(/(?<=^ *|:) /gm, '\u00A0')).site).toEqual(read(GRAPH).site)
  })

  test('has its levels joined by their lift, and may share values through aliases', () => {
    const level = (name, options) =>
      `  ${name}:\n    vertices:\n    - [0, 0, ${options}]\n    - [4, 0]\n    lanes: [[0, 1], [1, 0]]\n`
    const { routes } = read(`levels:\n${level('L1', '&cabin {lift: A}')}${level('L2', '*cabin')}`).site
    expect(routes.nodes[2]).toEqual({ id: 'L2-0', x: 0, y: 0, level: 'L2', mapId: 'L2' })
    expect(routes.edges.at(-1)).toEqual({ from: 'L1-0', to: 'L2-0' })
  })

  const doubling = Array.from({ length: 30 }, (_, index) => `a${index + 1}: &a${index + 1} [*a${index}, *a${index}]`)
  test.each([
    [GRAPH.replace('[1, 3,', '[1, 7,'), 'levels.ground.lanes[3]: there is no vertex 7'],
    [GRAPH.replace('5.5', 'far'), 'levels.ground.vertices[1][0]: must be a number, not "far"'],
    [GRAPH.replace('0.5}', '0.5'), /line \d+, column \d+: not valid YAML/],
    ['levels:\n  L1:\n    vertices:\n    - [812.4, 300.1, 0, dock]\n', /counts in pixels. Export its navigation graph/],
    [`levels:\n  L1: ${'['.repeat(500)}${']'.repeat(500)}`, 'nested deeper than the limit of 100'],
    ['levels: &all\n  L1: *all', /nested deeper|not valid YAML/],
    [`a0: &a0 [x]\n${doubling.join('\n')}\nlevels: {}`, 'limit of 5000000 objects'],
    ['levels:\n  L1: !!js/function "x"', 'not valid YAML'],
    ['services:\n  broker:\n    ports: [1883]', 'neither an Open-RMF navigation graph'],
  ])('a fault is named: %#', (file, cause) => expect(() => read(file)).toThrow(cause))
})

describe('a ROS map', () => {
  const plan = (picture, map = MAP) => read(map, { picture: () => picture }).floorPlan
  const png = ({ image }) => Buffer.from(image.split(',')[1], 'base64')
  const greys = (floorPlan) => [...UPNG.decode(new Uint8Array(png(floorPlan)).buffer).data.slice(0, 8)]

  test('is a floor plan of the right size in the right place', () => {
    expect(plan(PICTURE)).toEqual({
      image: expect.stringMatching(/^data:image\/png;base64,/),
      x: -3,
      y: 1.5,
      widthMetres: 80,
    })
    expect(plan(PICTURE, MAP.replace('0.0]', '0.5]')).rotation).toBe(0.5)
  })

  test('has the same picture from each kind of PGM, and from a PNG', () => {
    const expected = [0, 255, 255, 0, 0, 51, 255, 0]
    const deep = Buffer.concat([Buffer.from('P5 4 2 65535\n'), Buffer.from(expected.flatMap((grey) => [grey, grey]))])
    for (const picture of [PICTURE, deep, Buffer.from('P2\n4 2\n5\n0 5 5 0\n0 1 5 0\n'), png(plan(PICTURE))]) {
      expect(greys(plan(picture))).toEqual(expected)
    }
    expect(greys(plan(PICTURE, MAP.replace('negate: 0', 'negate: 1')))[0]).toBe(255)
  })

  test.each([
    [undefined, 'needs its picture "floor.pgm"'],
    [PICTURE.subarray(0, -2), 'floor.pgm: the picture is damaged or cut off'],
    [Buffer.from('P5 90000 90000 255\n..'), 'damaged or cut off'],
    [Buffer.from('GIF89a'), 'neither a PGM nor a PNG'],
  ])('a fault is named: %#', (picture, cause) => expect(() => plan(picture)).toThrow(cause))
})

test.each([
  ['  0\r\nSECTION\r\n  2\r\nHEADER\r\n', /DXF.*PNG picture/],
  ['AC1032\0\0\0', /DWG.*PNG picture/],
  ['<html><table><tr><td>From</td></tr></table></html>', /HTML.*XLSX or CSV/],
  [Buffer.from('\uFEFF<table border=1>\n<tr><td>From', 'utf16le'), /HTML.*XLSX or CSV/],
  ['<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook/>', /Excel 2003 XML.*XLSX or CSV/],
  ['<?xml version="1.0"?>\n<!-- plan -->\n<svg/>', /SVG.*PNG picture/],
  ['%PDF-1.7\n', /PDF.*XLSX or CSV/],
  ['{"type": "FeatureCollection", "features": []}', /GeoJSON.*LIF/],
  ['[{"from": "A", "to": "B"}]', /bare list.*XLSX or CSV/],
  [PICTURE, /PGM.*its YAML file/],
  [zipped({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet' }), /ODS.*XLSX or CSV/],
  [zipped({ 'word/document.xml': '<a/>' }), /Word.*XLSX or CSV/],
  [zipped({ 'tasks.csv': 'from,to' }), /ZIP.*Unpack/],
])('a format that is not read is named, with what to save instead: %#', (file, cause) => {
  expect(() => read(file)).toThrow(cause)
})
