import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Ledger } from '@main/shift/state/ledger'
import { addSite, scenarioOfSite } from '@main/shift/state/site-transfer'
import { AccessStore } from '@main/store/access-store'
import { databasePath, openScratch } from '@main/store/database'
import { KeyStore } from '@main/store/key-store'
import { LinkStore } from '@main/store/link-store'
import { MIGRATIONS } from '@main/store/migrate'
import { Store } from '@main/store/store'
import { linkSettingsSchema } from '@shared/api/link'
import { say } from '@shared/messages'
import { charger, NOW, parking, robot, scenario, task, transfer } from '../support/plants'
import { scratchFolder } from '../support/scratch'
import { choice, openShift } from '../support/shift'
import { NIGHT } from '../support/caller'

export const fixturePath = (name) => join(import.meta.dirname, '../fixtures', name)

/** A data folder as a release of this format left it. */
export function folderOfFormat(format) {
  const folder = scratchFolder()
  copyFileSync(fixturePath(`database-${format}.db`), databasePath(folder))
  return folder
}

/** All that users stored, read the way the console reads it. */
export function contentsOf({ store, access }) {
  const site = store.currentSite()
  const ledger = new Ledger(site, { now: () => Date.parse(NOW) })
  const always = { from: 0, to: 2 ** 50 }
  const log = [...site.log.all({ ...always, timeZone: ledger.config.site.timeZone }, Infinity)]
  const contents = {
    sites: store.sites(),
    preferences: store.preference('console'),
    scenario: scenarioOfSite(ledger),
    versions: site.configs.versions().map((one) => ({ ...one, settings: site.configs.version(one.version).settings })),
    memory: ledger.memory,
    robots: site.robots(),
    tasks: site.taskPage(0, 1_000).tasks,
    orders: site.robots().flatMap(({ id }) => site.ordersDuring(id, always)),
    alarms: site.alarms(),
    samples: site.history.samples(always),
    snapshot: site.history.snapshot(log.find(({ snapshot }) => snapshot).snapshot),
    log,
    steps: site.steps.during(always),
    events: site.events.after(0, 1_000),
    links: store.sites().map(({ id }) => {
      const links = new LinkStore(store.site(id))
      return { link: links.link(access), sent: links.sentOrders(), keys: new KeyStore(store.sql).list(id) }
    }),
  }
  // A message whose code has left the catalogue would be stored whole, and lost all the same.
  for (const { detail } of log) if (detail) say(detail)
  return JSON.parse(JSON.stringify(contents))
}

const PLANT = {
  stations: [
    transfer('S1', 10, 0, { zone: 'Süd', name: 'Wareneingang', node: 'n1' }),
    transfer('S2', 60, 0, { robotTypes: ['lift'] }),
    charger('C1', 100),
    parking('P1', 120, 0, { closed: true }),
    parking('P2', 130),
  ],
  site: {
    timeZone: 'Europe/Berlin',
    routes: {
      nodes: [0, 60, 120].map((x, index) => ({ id: `n${index + 1}`, x, y: 0 })),
      edges: [
        { from: 'n1', to: 'n2', length: 61 },
        { from: 'n2', to: 'n3' },
      ],
    },
    limits: [{ id: 'L1', zone: 'Süd', max: 3 }],
    rules: '% R3 stays out of the south.\n:- in_zone("R3", "Süd").',
  },
  settings: { drainPerKm: 4, chargingSlots: [{ from: '22:00', to: '22:30', robots: ['R1'] }] },
  operations: {
    shifts: [{ name: 'Night', from: '22:00', to: '06:00' }],
    traffic: { control: true, clearanceMetres: 2 },
    demand: { flows: [{ from: 'S1', to: 'S2', perHour: 4 }] },
  },
  robots: [
    robot('R1', 0, 80, { type: 'lift', vda5050: { manufacturer: 'maker', serialNumber: '0042' } }),
    robot('R2', 30, 60, { type: 'lift' }),
    robot('R3', 90, 12.5),
    robot('搬送-4', 95, 20),
  ],
  tasks: [task('T1'), task('T2'), task('=T3', 'S2', 'S1', { priority: 2, dueAt: '2026-03-02T12:00:00Z' }), task('T4')],
}

/** On a site that is not the current one, so that opening the fixture connects to nothing. */
function addLink(store, surroundings) {
  const site = addSite(store, scenario(PLANT), NIGHT, surroundings)
  const links = new LinkStore(site)
  const settings = linkSettingsSchema.parse({ address: 'mqtts://127.0.0.1:8883', user: 'plant' })
  links.putLink({ settings, password: 'example', sendsOrders: true }, new AccessStore(scratchFolder()))
  const route = [{ id: 'n1', x: 0, y: 0, mapId: 'hall', actions: [{ type: 'pick', parameters: { height: 0.5 } }] }]
  const before = { orderId: '', headerId: 7, errors: [] }
  links.putSentOrders([{ order: 'o9', robot: 'R1', route, sentAt: surroundings.now(), stage: 'sent', before }])
  new KeyStore(store.sql).add(site.id, { name: 'MES', createdAt: surroundings.now(), createdBy: 'night' })
}

/** Works a short shift that touches every table, and keeps the database with what it holds. */
export async function writeFixture() {
  const db = openScratch()
  const desk = openShift(PLANT, { db })
  const { shift } = desk
  const store = new Store(db)
  store.makeCurrent(desk.store)
  store.setPreference('console', { language: 'de' })
  desk.configure(({ settings }) => (settings.idleBattery = 60))
  await shift.overrides.pin(choice('R2 task T2'))
  await desk.propose()
  await desk.approve()
  shift.jobs.markPicked('R2', desk.order('R2').id)
  shift.jobs.markDone('R1', desk.order('R1').id)
  shift.tasks.cancel('T4')
  await desk.pass(70, 35)
  shift.decisions.reject(desk.pending().slice(0, 1), 'Gang gesperrt')
  shift.robots.setService('R1', false)
  await shift.close()
  addLink(store, desk.surroundings)
  db.prepare('VACUUM INTO ?').run(fixturePath(`database-${MIGRATIONS.length}.db`))
  writeFileSync(fixturePath(`database-${MIGRATIONS.length}.json`), JSON.stringify(contentsOf({ store })) + '\n')
}
