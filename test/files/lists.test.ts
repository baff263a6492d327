import { describe, expect, test } from 'vitest'
import { listTemplate } from '@main/files/lists/templates'
import { scenario } from '../support/plants'
import {
  asDate,
  asFourDigits,
  asPercent,
  inMillimetres,
  read,
  withLetter,
  withPercentSign,
  workbook,
  workbookParts,
  zipped,
} from './samples'

const { site } = scenario({ site: { timeZone: 'Europe/Berlin' } })

const CLEAN = 'id,x,y,battery\n0042,1.5,-2,80\nJürgen,1200.25,4,55.5\n'
const ROBOTS = [
  { id: '0042', x: 1.5, y: -2, battery: 80 },
  { id: 'Jürgen', x: 1200.25, y: 4, battery: 55.5 },
]
const GERMAN = 'Roboter;X [m];Y [m];Batterie\n0042;1,5;-2;80 %\nJürgen;1.200,25;4;55,5 %\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

describe('a list of robots gives the same result', () => {
  test.each(
    Object.entries({
      'when clean': CLEAN,
      'with a byte-order mark': `\uFEFF${CLEAN}`,
      'in UTF-16 with tabs': utf16(`\uFEFF${CLEAN.replaceAll(',', '\t')}`),
      'in big-endian UTF-16': utf16(`\uFEFF${CLEAN}`).swap16(),
      'in UTF-16 without a mark': utf16(CLEAN),
      'in Windows-1252': Buffer.from(GERMAN, 'latin1'),
      'with accents as separate characters': CLEAN.normalize('NFD'),
      'with Windows line ends and Ctrl-Z': `${CLEAN.replaceAll('\n', '\r\n')}\x1a`,
      'with old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'from German Excel': GERMAN,
      'with a sep= line': `sep=|\n${CLEAN.replaceAll(',', '|')}`,
      'with a title and empty rows': `Flotte, Halle 4\nStand: 02.03.2026\n\n${GERMAN.replaceAll('\n', '\n;;;\n\n')}`,
      'with decimal commas in quotes': 'id,x,y,battery\n0042,"1,5",-2,80%\nJürgen,"1200,25",4,"55,5"',
      'with a minus in brackets, and colours from a terminal': CLEAN.replace('-2', '(2)').replace(
        'Jürgen',
        '\x1b[32m$&\x1b[0m',
      ),
      'with spaces around cells': CLEAN.replaceAll(',', ' , '),
      'in another order and case': 'AKKU (%);y;Fahrzeug-Nr.;X-Position\n80;-2;0042;1,5\n55,5;4;Jürgen;1200,25',
      'with extra columns': 'id,Standort,Modell,x,y,battery,\n0042,Halle,A,1.5,-2,80,\nJürgen,Halle,B,1200.25,4,55.5,',
      'in millimetres': 'id,x_mm,Y (in mm),SoC\n0042,1500,-2000,80\nJürgen,1200250,4000,55.5',
      'with a row of units': 'id,x,y,battery\n,cm,m,%\n0042,150,-2,80\nJürgen,120025,4,55.5',
      'with a row of dashes': CLEAN.replace('\n', '\n,-,-,-\n'),
      'with a row of sums': `${CLEAN}Total,1201.75,2,135.5`,
      'with the header repeated': CLEAN.replace('Jürgen', 'id,x,y,battery\nJürgen'),
      'with ids guarded from Excel': CLEAN.replace('0042', '="0042"'),
      'as a Markdown table': CLEAN.replace('\n', '\n---,--:,--:,---\n').replaceAll(',', ' | '),
      'in a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'as a workbook with formats': workbook({
        Notes: [['Read me']],
        Fleet: [
          ['Our fleet'],
          [],
          [undefined, 'Robot', 'X [m]', 'Y [m]', 'Battery'],
          [undefined, asFourDigits(42), 1.5, { xml: '><f>0-2</f><v>-2</v>' }, withPercentSign(80)],
          [undefined, 'Jürgen', '1200,25', 4, asPercent(0.555)],
        ],
      }),
    }),
  )('%s', (_, file) => expect(read(file).robots).toEqual(ROBOTS))
})

test('a workbook’s cell is what its format shows', () => {
  const file = workbook({
    A: [
      ['id', 'x', 'y', 'battery'],
      [withLetter(7), inMillimetres(1500), 0, asPercent(1)],
    ],
  })
  expect(read(file).robots).toEqual([{ id: 'R007', x: 1.5, y: 0, battery: 100 }])
})

test('a merged cell counts in each of its rows', () => {
  const parts = workbookParts({
    A: [
      ['from', 'to'],
      ['S1', 'S2'],
      [undefined, 'C1'],
    ],
  })
  parts['xl/sheet0.xml'] = parts['xl/sheet0.xml'].replace('</sheetData>', '$&<mergeCell ref="A2:A3"/>')
  expect(read(zipped(parts)).tasks.map(({ from }) => from)).toEqual(['S1', 'S1'])
})

test('what is not read is named in the warnings', () => {
  const { warnings } = read('Fleet\nid,x,y,battery,Colour\nR1,0,0,80,red\nSumme,,,80')
  expect(warnings).toMatch(/above the header.*"1: Fleet"/)
  expect(warnings).toMatch(/Columns that are not read: "Colour"/)
  expect(warnings).toMatch(/sums.*"4: Summe"/)
})

test('Windows-1252 keeps its euro sign and quotes, and is named as a guess', () => {
  const { robots, warnings } = read(Buffer.from('id,x,y,battery\n\x84ÄÖÜäöüß\x93\x80,0,0,80', 'latin1'))
  expect(robots[0].id).toBe('„ÄÖÜäöüß“€')
  expect(warnings).toContain('Windows-1252')
})

test('stations take their kinds, flags and types from German words', () => {
  const { stations } = read(
    'Station;Art;X;Y;Gesperrt;Robotertypen\nL1;Ladestation;1;2;ja;"lift; tug"\nP1;Parkplatz;3;4;;',
  )
  expect(stations).toEqual([
    { id: 'L1', kind: 'charger', x: 1, y: 2, closed: true, robotTypes: ['lift', 'tug'] },
    { id: 'P1', kind: 'parking', x: 3, y: 4 },
  ])
})

test('a robot without coordinates is where its station is', () => {
  expect(read('robot,battery,at\nR1,50,C1', { site }).robots).toEqual([
    { id: 'R1', x: 100, y: 0, battery: 50, at: 'C1' },
  ])
})

describe('times are read in the site’s zone', () => {
  const createdAt = (file, options) => read(file, { site, ...options }).tasks.map((task) => task.createdAt)
  const list = (...times) => ['from;to;created', ...times.map((time) => `S1;S2;${time}`)].join('\n')

  test.each([
    '2026-03-13T13:05:00Z',
    '2026-03-13T15:05+02:00',
    '2026-03-13 14:05',
    '2026/03/13 14:05:00',
    '13.03.2026 14:05',
    'Fr, 13.3.26 14.05 Uhr',
    '13/03/2026 14:05',
    '3/13/2026 2:05 PM',
    '13. März 2026, 14:05',
    'March 13th, 2026 at 2:05 pm',
    '13-Mar-26 14:05 CET',
    '20260313T140500',
    '1773407100',
    '13.03.2026 14.05',
    '14:05 13.03.2026',
    'Fri Mar 13 14:05:00 2026',
    'Fri Mar 13 2026 15:05:00 GMT+0200 (Eastern European Time)',
    '2026-03-13T14:05:00+01:00[Europe/Berlin]',
  ])('%s', (time) => expect(createdAt(list(time))).toEqual(['2026-03-13T13:05:00Z']))

  test('from a column for the day and one for the time', () => {
    expect(createdAt('Von;Nach;Datum;Uhrzeit\nS1;S2;01.07.2026;14:05')).toEqual(['2026-07-01T12:05:00Z'])
  })

  test.each([
    [46094.5, false],
    [44632.5, true],
  ])('from a workbook’s day %d', (serial, date1904) => {
    const file = workbook(
      {
        Tasks: [
          ['from', 'to', 'created'],
          ['S1', 'S2', asDate(serial)],
        ],
      },
      { date1904 },
    )
    expect(createdAt(file)).toEqual(['2026-03-13T11:00:00Z'])
  })

  test('one plain date settles the order of the others', () => {
    expect(createdAt(list('03/04/2026 12:00', '04/13/2026 12:00'))[0]).toBe('2026-03-04T11:00:00Z')
  })

  test.each([
    ['29.03.2026 02:30', /does not exist in Europe\/Berlin/],
    ['25.10.2026 02:30', /comes twice.*\+02:00 or \+01:00/],
    ['30.02.2026 08:00', /line 2, column C \("created"\): "30.02.2026 08:00" is not a date/],
  ])('%s is refused', (time, cause) => expect(() => createdAt(list(time))).toThrow(cause))
})

test.each([
  [
    'from,to,created\nS1,S2,03/04/2026',
    /2026-04-03, 2026-03-04/,
    { dateOrder: 'dmy' },
    { createdAt: '2026-04-03T00:00:00Z' },
  ],
  ['id\tx\ty\tbattery\nR1\t1.234\t0\t80', /"1.234" is ambiguous/, { decimalMark: 'comma' }, { x: 1234 }],
  ['id,x,y,battery\nR1,0,0,0.8', /0.8 is 80 %/, { batteryScale: 'fraction' }, { battery: 80 }],
  ['id,x,y,battery\nR1,0,0,0.8\nR2,0,0,50 %', /0.8 is 80 %/, { batteryScale: 'percent' }, { battery: 0.8 }],
  ['id,x,y\nS1,1,2', /robots, tasks or stations/, { as: 'stations' }, { kind: 'transfer' }],
  ['id,x,x,y,battery\nR1,1,2,3,80', /columns B and C could both hold x/, { columns: { x: 2 } }, { x: 2 }],
  ['id,x [yd],y,battery\nR1,100,0,80', /unit "yd"/, { unit: 'cm' }, { x: 1 }],
  [
    Buffer.from('id,x,y,battery\n\xd0\xee\xe1\xee\xf2,0,0,80', 'latin1'),
    /line 2: .* neither/,
    { encoding: 'windows-1251' },
    { id: 'Робот' },
  ],
  [
    Buffer.from('id,x,y,battery\n\x83\x4a\x83\x53,0,0,80', 'latin1'),
    /line 2: .* neither/,
    { encoding: 'shift_jis' },
    { id: 'カゴ' },
  ],
])('an ambiguous list is refused, and an option settles it: %s', (file, cause, option, entry) => {
  expect(() => read(file)).toThrow(cause)
  expect(() => read(file)).toThrow(expect.objectContaining({ option: Object.keys(option)[0] }))
  const { robots, tasks, stations } = read(file, option)
  expect((robots ?? tasks ?? stations)[0]).toMatchObject(entry)
})

test.each([
  ['id,x,y,battery\n\nR1,0,0,140', 'file: line 3, column D ("battery"): 140 is above the limit of 100'],
  ['id,x,y,battery,note\nR1,0,0,80,"a\nb"\nR2,,0,80', 'line 4, column B ("x"): is missing'],
  ['id,x,y,battery\nR1,0,0,80\nR1,1,1,70', 'line 3, column A ("id"): the id "R1" is used twice, first at line 2'],
  ['id,x,y,battery\nR1,1,5,0,80', 'line 2: has 5 cells, but the header has 4'],
  ['id,x,y,battery\nR1,0,0,80\n"R2,0,0,80', 'line 3: a quotation mark is opened and never closed'],
  ['id,x,y,battery\nR1,#DIV/0!,0,80', 'line 2, column B ("x"): "#DIV/0!" is a formula without a result'],
  ['id,x,y,battery\nR1\0,0,0,80\nR2,0,0,80', 'line 2: holds a NUL character'],
  ['id,from,to\nT1,S1,S9', 'line 2, column C ("to"): unknown station "S9"'],
  [Buffer.from('id,x,y,battery\nJ\xc3\xbcrgen Zo\xeb,0,0,80', 'latin1'), 'a byte of another encoding in line 2'],
  [
    workbook({
      A: [
        ['id', 'x', 'y', 'battery'],
        ['R1', asDate(46143), 0, 80],
      ],
    }),
    'has made the date "2026-05-01"',
  ],
  ['\n\n', 'the file is empty'],
])('a bad row is named: %#', (file, cause) => expect(() => read(file, { site })).toThrow(cause))

test('tasks without ids get the same ones each time, and equal rows stay apart', () => {
  const ids = (file) => read(file).tasks.map(({ id }) => id)
  const first = ids('from,to\nS1,S2\nS1,S2')
  expect(new Set(first).size).toBe(2)
  expect(ids('Nach;Von\nS1;S2\nS2;S1\nS2;S1').slice(1)).toEqual(first)
})

test('a workbook gives the sheet of the kind that is asked for', () => {
  const file = workbook({
    A: [
      ['id', 'x', 'y', 'battery'],
      ['R1', 0, 0, 80],
    ],
    B: [
      ['from', 'to'],
      ['S1', 'S2'],
    ],
  })
  expect(read(file, { as: 'tasks' }).tasks).toHaveLength(1)
  expect(read(file).warnings).toContain('Not read: "B"')
})

describe.each(['en', 'de'])('the templates in %s', (language) => {
  test.each(['csv', 'xlsx'])('fit together as %s', (format) => {
    const { stations } = read(listTemplate('stations', format, language))
    const options = { site: { ...site, stations } }
    expect(stations.map(({ kind }) => kind)).toEqual(['transfer', 'transfer', 'charger', 'parking'])
    expect(read(listTemplate('robots', format, language), options).robots[1]).toMatchObject({ x: 20.5, battery: 55 })
    expect(read(listTemplate('tasks', format, language), options).tasks).toHaveLength(2)
  })
})
