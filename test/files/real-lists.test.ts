import { describe, expect, test } from 'vitest'
import { scenario, transfer } from '../support/plants'
import { asDate, asPercent, formatted, read, workbook } from './samples'

// Lists as warehouse systems, spreadsheets and people write them.

const stations = [transfer('Saw', 0), transfer('Rack', 60, 20), transfer('0042', 30), transfer('01-02-03', 10)]
const { site } = scenario({ stations, site: { timeZone: 'Europe/Berlin' } })
const tasks = (file, options = {}) => read(file, { site, ...options }).tasks
const asks = (option) => expect.objectContaining({ option })

describe('a time of day joins the day that it belongs to', () => {
  const [created, due] = ['2026-05-04T07:10:00Z', '2026-05-05T09:45:00Z']
  test.each([
    ['Date;Time;Due date;Due time', '2026-05-04 00:00:00;09:10:00;2026-05-05 00:00:00;11:45:00'],
    ['Erstellungsdatum;Erstellungszeit;Fälligkeitsdatum;Fälligkeitsuhrzeit', '04.05.2026;09:10;05.05.2026;11:45'],
    ['Erstellt am;Uhrzeit;Termin;Uhrzeit', '04.05.2026;9.10 Uhr;05.05.2026;11:45'],
    ['Due date;Time;Created on;Created at', '05.05.2026;11:45;04.05.2026;09:10'],
    ['Time;Date;Deadline', '09:10;2026-05-04;2026-05-05 11:45'],
    ['CREATE_DATE;CREATE_TIME;dueDay;dueTime', '20260504;091000;20260505;1145'],
    ['Date (due);Time (due);Date;Time', '2026-05-05T00:00:00Z;1899-12-30 11:45:00;2026-05-04;9:10 AM'],
    ['Quittiert um;Lieferdatum;Lieferzeit;Erfassungsdatum;Zeit', ';05.05.2026;11:45;04.05.2026;09:10'],
    ['Printed on;Time;Created;Due', '09.05.2026;23:00;04.05.2026 09:10;05.05.2026 11:45'],
    ['Date;Time;Due', '2026-05-04;2026-05-04 09:10;2026-05-05 11:45'],
  ])('%s', (header, row) => {
    expect(tasks(`From;To;${header}\nSaw;Rack;${row}`)).toMatchObject([{ createdAt: created, dueAt: due }])
  })

  test('in a workbook', () => {
    const rows = [
      ['From', 'To', 'Date', 'Time'],
      ['Saw', 'Rack', asDate(46146), asDate(0.25)],
      ['Saw', 'Rack', 46146, 0.5],
    ]
    expect(tasks(workbook({ A: rows })).map(({ createdAt }) => createdAt)).toEqual([
      '2026-05-04T04:00:00Z',
      '2026-05-04T10:00:00Z',
    ])
  })

  test.each([site, undefined])('Von and Bis that hold times are a window, which may pass midnight: %#', (known) => {
    const file = 'Nr;Datum;Von;Bis;Quelle;Ziel\n1;04.05.2026;09:10;10:00;Saw;Rack\n2;04.05.2026;23:30;00:30;Rack;Saw'
    expect(tasks(file, { site: known, timeZone: 'Europe/Berlin' })).toMatchObject([
      { from: 'Saw', to: 'Rack', notBefore: created, dueAt: '2026-05-04T08:00:00Z' },
      { from: 'Rack', to: 'Saw', notBefore: '2026-05-04T21:30:00Z', dueAt: '2026-05-04T22:30:00Z' },
    ])
  })

  test.each([
    ['Due date;Due time', '04.05.2026 08:00;11:45', /has a time of its own, and another column says "11:45"/],
    ['Due', '11:45', /"11:45" is a time of day, and the row has no date/],
    ['Date;Time', '04.05.2026;early', /"early" is not a time of day/],
  ])('%s with %s is refused', (header, row, cause) => {
    expect(() => tasks(`From;To;${header}\nSaw;Rack;${row}`)).toThrow(cause)
  })
})

describe('the zone that a list names counts', () => {
  test.each([
    ['Created (UTC-5)', '2026-01-12 08:00'],
    ['Created [EST]', '2026-01-12 08:00'],
    ['Created (America/New_York)', '2026-01-12 08:00'],
    ['Created (Eastern Time)', '2026-01-12 08:00'],
    ['Created GMT+05:30', '2026-01-12 18:30'],
    ['created_at_utc', '2026-01-12 13:00'],
    ['createdUtc', '2026-01-12 13:00'],
    ['Erstellt (Ortszeit)', '2026-01-12 14:00'],
    ['Created', '2026-01-12 05:00 PST'],
    ['Created (UTC-5)', '2026-01-12T13:00Z'],
    ['Date;Time (UTC)', '2026-01-12;13:00'],
    ['Created;Time zone', '2026-01-12 22:00;Asia/Tokyo'],
    ['Created;Zone', '2026-01-12 16:00;+03:00'],
  ])('%s', (header, row) =>
    expect(tasks(`From;To;${header}\nSaw;Rack;${row}`)[0].createdAt).toBe('2026-01-12T13:00:00Z'),
  )

  test('in a long title', () => {
    expect(tasks(`${'Plant: 7\n'.repeat(9)}Times: UTC\nFrom,To,Created\nSaw,Rack,2026-01-12 13:00`)[0].createdAt).toBe(
      '2026-01-12T13:00:00Z',
    )
  })

  test('MEZ is the site’s own clock in summer too', () => {
    expect(tasks('Von;Nach;Erstellt (MEZ)\nSaw;Rack;01.07.2026 12:00')[0].createdAt).toBe('2026-07-01T10:00:00Z')
  })

  test('one that several zones share is asked about', () => {
    const file = 'From,To,Created (IST)\nSaw,Rack,2026-01-12 18:30'
    expect(() => tasks(file)).toThrow(asks('timeZone'))
    expect(() => tasks(file.replace('IST', 'SAST'))).toThrow(asks('timeZone'))
    expect(tasks(file, { timeZone: 'Asia/Kolkata' })[0].createdAt).toBe('2026-01-12T13:00:00Z')
  })
})

describe('a column that says whether a row counts', () => {
  const robots = (header, cells, options = {}) =>
    read([`Robot;X;Y;Battery;${header}`, ...cells.map((cell, index) => `R${index};0;0;80;${cell}`)].join('\n'), options)
  const modes = (...args) =>
    robots(...args)
      .robots.map(({ mode = 'automatic' }) => mode)
      .join(' ')

  test.each([
    ['Status', ['Idle', 'Offline', 'Maintenance'], 'automatic offline offline'],
    ['Betriebszustand', ['fährt', 'in Wartung', 'Handbetrieb', ''], 'automatic offline manual automatic'],
    ['Connection state', ['ONLINE', 'not connected', 'Error 42'], 'automatic offline offline'],
    ['Active', ['yes', 'no'], 'automatic offline'],
    ['Einsatzbereit', ['x', ''], 'automatic offline'],
    ['Out of service', ['1', '0', ''], 'offline automatic automatic'],
    ['Mode;Status;Enabled', ['auto;Idle;FALSE', 'SERVICE;Idle;TRUE', 'auto;Down;TRUE'], 'offline manual offline'],
    ['Load status', ['carrying', 'none'], 'automatic automatic'],
  ])('is obeyed for robots: %s', (header, cells, expected) => expect(modes(header, cells)).toBe(expected))

  test('is asked about where its words are not known', () => {
    expect(() => robots('Status', ['Idle', 'Lent out'])).toThrow(/line 3, column E .* status "Lent out"/)
    expect(() => robots('Status', ['1', '2'])).toThrow(asks('statuses'))
    expect(modes('Status', ['Idle', 'Lent out'], { statuses: [{ value: 'lent out', meaning: 'out' }] })).toBe(
      'automatic offline',
    )
    expect(modes('Status', ['Offline'], { columns: { status: null } })).toBe('automatic')
  })

  test('is named where all rows share an unknown word', () => {
    expect(robots('Status', ['Blue', 'Blue']).warnings).toMatch(/meaning is not known.*"Status: Blue"/)
  })

  test.each([
    ['Order status', ['Open', 'Done', 'Cancelled', '']],
    ['Status', ['neu', 'erledigt', 'storniert', 'nicht erledigt']],
    ['Storniert', ['', 'X', 'ja', 'nein']],
    ['Completed at', ['', '2026-05-04 08:00', '2026-05-04 09:00', '00.00.0000']],
  ])('leaves finished tasks out, and says so: %s', (header, cells) => {
    const file = [`Task;From;To;${header}`, ...cells.map((cell, index) => `T${index};Saw;Rack;${cell}`)].join('\n')
    const { tasks, warnings } = read(file, { site })
    expect(tasks.map(({ id }) => id)).toEqual(['T0', 'T3'])
    expect(warnings).toMatch(/tasks are left out: "T1 .*"T2 /)
  })

  test('closes stations', () => {
    const { stations } = read('Station,X,Y,State\nA,0,0,free\nB,1,1,blocked')
    expect(stations.map(({ closed }) => closed)).toEqual([undefined, true])
  })
})

describe('the urgent task comes first', () => {
  const list = (header, ...cells) => [`From;To;${header}`, ...cells.map((cell) => `Saw;Rack;${cell}`)].join('\n')
  test.each([
    ['Priority (1 = highest)', '1', '3'],
    ['Prio (1=hoch, 5=niedrig)', '2', '4'],
    ['Priorität [5 = niedrigste]', '1', '5'],
    ['Priority, lower is more urgent', '10', '20'],
    ['Priority (1 = low)', '3', '1'],
    ['Priority (high = 9)', '9', '2'],
    ['Rank', '1', '2'],
    ['Priority', '２', '１'],
    ['Priority', 'High', 'Normal'],
    ['Priorität', 'dringend', 'hoch'],
    ['Priority', '3 - Medium', '4 - Low'],
    ['Priority', 'P1', 'P2'],
    ['Prio', 'A', 'B'],
    ['Eilig', 'ja', 'nein'],
  ])('%s: %s before %s', (header, urgent, calm) => {
    const [first, second] = tasks(list(header, urgent, calm))
    expect(first.priority).toBeGreaterThan(second.priority)
  })

  test('bare numbers are read as they are, and the other way is offered', () => {
    const file = list('Priority', '1', '3')
    expect(read(file).warnings).toContain('A larger priority goes first')
    expect(tasks(file).map(({ priority }) => priority)).toEqual([1, 3])
    expect(tasks(file, { priorityOrder: 'smaller-first' }).map(({ priority }) => priority)).toEqual([2, 0])
  })
})

describe('ids', () => {
  test('are what a workbook’s cells show, while numbers keep their hidden digits', () => {
    const ids = [formatted(2.5, '0.00'), formatted(40507, '00\\-00\\-00'), formatted(12345, '#,##0'), 450009000123]
    const { stations } = read(
      workbook({ A: [['Station', 'X', 'Y'], ...ids.map((id) => [id, formatted(1.256, '0.00'), 0])] }),
    )
    expect(stations.map(({ id }) => id)).toEqual(['2.50', '04-05-07', '12345', '450009000123'])
    expect(stations[0].x).toBe(1.256)
  })

  test.each([
    'Order,From,To\n7.30002E+11,Saw,Rack',
    'Order;From;To\n7,3E+11;Saw;Rack',
    workbook({
      A: [
        ['Order', 'From', 'To'],
        [{ value: '3.40123456789012E+17' }, 'Saw', 'Rack'],
      ],
    }),
  ])('that a spreadsheet has shortened are refused: %#', (file) => {
    expect(() => tasks(file)).toThrow(/line 2, column A .* has shortened/)
  })

  test('that have lost their zeros are pointed out', () => {
    expect(() => tasks('From,To\n42,Rack')).toThrow('unknown station "42". The site has "0042"')
  })
})

describe('coordinates without a unit', () => {
  const file = 'Robot,X,Y,Battery\nA,15000,2500,70\nB,58000,18500,50'
  test('are asked about if they lie far from the site', () => {
    expect(() => read(file, { site })).toThrow('60.8 km from a site that is 63 m across')
    expect(() => read(file, { site })).toThrow(asks('unit'))
    expect(read(file, { site, unit: 'mm' }).robots[0]).toMatchObject({ x: 15, y: 2.5 })
    expect(read(file, { site, unit: 'm' }).warnings).toBe('')
  })

  test('get a warning where there is no site, or only one is far', () => {
    expect(read(file).warnings).toContain('spread over 45.9 km')
    expect(read('Robot,X,Y,Battery\nA,1,1,70\nB,2,2,70\nC,900,0,70', { site }).warnings).toContain('up to 0.8 km')
  })

  test('take it from a column', () => {
    expect(read('Station;X;Y;Einheit\nA;1500;0;mm\nB;2;0;m').stations.map(({ x }) => x)).toEqual([1.5, 2])
  })

  test('may be those of a survey', () => {
    const { stations, warnings } = read(
      'Station,Kind,Easting,Northing\nA,charger,691000.5,5330000.25\nB,parking,691040,5330020',
    )
    expect([stations[0].y, warnings]).toEqual([5330000.25, ''])
  })
})

describe('a printed report', () => {
  const expected = [
    { id: '0000000815', from: 'Saw', to: 'Rack', createdAt: '2026-05-04T07:10:00Z' },
    { id: '0000000816', from: 'Rack', to: 'Saw', createdAt: '2026-05-04T07:20:00Z', dueAt: '2026-05-05T22:00:00Z' },
  ]
  const page = (number, row) =>
    [
      `04.05.2026      Offene Transporte      ${number}`,
      '-'.repeat(60),
      '|TA-Nr.    |Vonlagerplatz|Nachlagerplatz|Angelegt am|Uhrzeit |Termin    |',
      `|${'-'.repeat(58)}|`,
      row,
      '-'.repeat(60),
    ].join('\n')

  test.each([
    `${page(1, '|0000000815|Saw |Rack|04.05.2026|09:10:00|00.00.0000|')}\n\f${page(2, '|0000000816|Rack|Saw |04.05.2026|09:20:00|06.05.2026|')}`,
    ' id         | source | target | created          | due\n------------+--------+--------+---\n 0000000815 | Saw    | Rack   | 2026-05-04 09:10 |\n 0000000816 | Rack   | Saw    | 2026-05-04 09:20 | 2026-05-06\n(2 rows)',
    'Task ID     From  To    Created           Due date\n==========  ====  ====  ================  ==========\n0000000815  Saw   Rack  2026-05-04 09:10\n0000000816  Rack  Saw   2026-05-04 09:20  2026-05-06',
  ])('%#', (file) => expect(tasks(file)).toEqual(expected))
})

describe('a heading is known by its words', () => {
  test.each([
    ['Warehouse Order,Warehouse Task,Source Storage Type,Source Storage Bin,Destination Bin', '9,T1,0010,Saw,Rack'],
    ['job_no,start_point,end_point', 'T1,Saw,Rack'],
    ['MissionId,PickUpLocationId,DropOffLocationId', 'T1,Saw,Rack'],
    ['TRANSPORTAUFTRAGSNUMMER,QUELLLAGERPLATZ,ZIELLAGERPLATZ', 'T1,Saw,Rack'],
    ['Task,Station (to),Station (from)', 'T1,Rack,Saw'],
    ['Task,Materialquelle,Materialsenke', 'T1,Saw,Rack'],
    ['Task,Created by,Erstellt von,SRC-LOC,DST-LOC', 'T1,me,me,Saw,Rack'],
  ])('%s', (header, row) => {
    for (const known of [site, undefined]) {
      expect(tasks(`${header}\n${row}`, { site: known })).toMatchObject([{ id: 'T1', from: 'Saw', to: 'Rack' }])
    }
  })

  test('and the site’s stations decide between two', () => {
    expect(tasks('From,Source bin,To\nPurchasing,01-02-03,Rack')).toMatchObject([{ from: '01-02-03' }])
    expect(() => read('Source bin,Source spot,To\nA,B,C')).toThrow('columns A and B could both hold from')
  })

  test('but a duration is no time, and a height no station', () => {
    const { tasks, warnings } = read(
      'From,To,Date,Transport time,Pickup time (s),Lieferzeit\nA,B,2026-05-04,00:05,1200,130',
    )
    expect(tasks).toEqual([{ id: expect.any(String), from: 'A', to: 'B', createdAt: '2026-05-04T00:00:00Z' }])
    expect(warnings).toContain('not read: "Transport time", "Pickup time (s)", "Lieferzeit"')
    expect(read('Station,X,Y,Pick height,Drop height\nA,0,0,1,2').stations).toHaveLength(1)
  })

  test('of robots', () => {
    const file = 'AGV number,Battery voltage,Current position X,Current position Y,battery_level_pct\nA,48,1,2,70'
    expect(read(file).robots).toEqual([{ id: 'A', x: 1, y: 2, battery: 70 }])
  })
})

describe('another sheet does not keep a workbook’s list out', () => {
  const Fleet = [
    ['Robot', 'X', 'Y', 'Battery'],
    ['A', 0, 0, asPercent(0.7)],
  ]
  const long = (header) => [header, ...Array(20_100).fill([1])]
  test.each([
    ['long', long(['Sample'])],
    ['wide', [Array(600).fill(1)]],
    [
      'like a list',
      [
        ['Robot', 'Remark'],
        ['A', 'new'],
      ],
    ],
  ])('if it is %s', (_, Other) => expect(read(workbook({ Other, Fleet })).robots).toHaveLength(1))

  test('and a list that is too long itself asks for the sheet', () => {
    const file = workbook({ History: long(['From', 'To']), Fleet })
    expect(() => read(file)).toThrow(
      expect.objectContaining({ option: 'sheet', message: expect.stringMatching(/"History": .*20000 rows/) }),
    )
  })
})
