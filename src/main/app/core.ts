import { randomUUID } from 'node:crypto'
import type { NetworkSettings, NetworkView } from '@shared/api/access'
import type { ConsoleState } from '@shared/api/console'
import type { TaskApiView } from '@shared/api/link'
import { detailOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Scenario } from '@shared/scenario'
import { localDay } from '@shared/site-time'
import { YARDMASTER, type Caller } from '../access/caller'
import { linkOfFlags, type LinkFlags } from '../fleet/vda5050/settings'
import { addSite, scenarioOfSite, scenarioOfStoredSite, type Surroundings, type Shift } from '../shift'
import type { StartChild } from '../solver/child'
import { Solver } from '../solver/supervisor'
import { LinkStore, type Link } from '../store/link-store'
import type { SiteStore } from '../store/site-store'
import type { Store } from '../store/store'
import { Changes } from './changes'
import { DataFolder } from './data-folder'
import { demoPlantAt } from './demo-plant'
import { Desks } from './desks'
import { OpenSite } from './open-site'
import { Pictures } from './pictures'
import { digestOf, wouldDisturb } from './served-scenario'

const BACKUP_CHECK_MS = 10 * 60_000
/** The first proposal goes before the day's backup. */
const FIRST_BACKUP_MS = 5_000
const ACCOUNT_CHECK_MS = 500

export interface CoreOptions {
  dataFolder: string
  startChild: StartChild
  /** Who decides until somebody signs on. */
  operator: string
  /** Whoever signed on last stays signed on, in place of `operator`. */
  keepsSignOn?: boolean
  /** Becomes the current site. The same scenario again finds the site that it made before. */
  scenario?: Scenario
  approvesAll?: boolean
  /** For the site that it starts with, and never saved. */
  linkFlags?: LinkFlags
  now?: () => number
  /** Hears of failures that are nobody's fault but ours. */
  onDefect(error: unknown): void
}

/** The task API, as the host that serves it shows it to the screens. */
export interface TaskApiHost {
  view(): Omit<TaskApiView, 'keys'>
  switchTo?(on: boolean, port: number): Promise<void>
  close?(): Promise<void>
}

/** The console on the network, likewise. */
export interface NetworkHost {
  view(): NetworkView
  switchOn?(settings: NetworkSettings, key: string | undefined): Promise<void>
  switchOff?(): Promise<void>
  close?(): Promise<void>
}

/** A running console, under any host: its data folder, its solvers and its current site. */
export class Core {
  readonly changes = new Changes()
  readonly pictures = new Pictures(this.changes, () => this.state())
  readonly folder: DataFolder
  /** Rounds have a solver of their own, so that no question holds them up. */
  readonly adviser: Solver
  readonly now: () => number
  readonly desks: Desks
  site: OpenSite
  taskApi?: TaskApiHost
  network?: NetworkHost
  /** For the person who started it. Each is an alarm too. */
  readonly warnings: Message[] = []
  isClosed = false
  private readonly planner: Solver
  /** Its process starts with the first schedule, so a site that plans by rounds has none. */
  private readonly scheduler: Solver
  private linkOfRun?: { site: number; link: Link }
  private backupTimer: NodeJS.Timeout
  private readonly accountTimer: NodeJS.Timeout
  private openings = 0
  private switching: Promise<unknown> = Promise.resolve()

  constructor(readonly options: CoreOptions) {
    this.now = options.now ?? Date.now
    this.folder = new DataFolder(options.dataFolder, this.now)
    this.desks = new Desks(this, (options.keepsSignOn && this.store.preference<string>('signedOn')) || options.operator)
    this.planner = new Solver(options.startChild)
    this.scheduler = new Solver(options.startChild)
    this.adviser = new Solver(options.startChild)
    try {
      this.site = this.start(this.store.sql.transaction(() => this.withLinkFlags(this.firstSite(options.scenario))))
    } catch (error) {
      void this.folder.close()
      throw error
    }
    for (const text of this.warnings) this.shift.alarms.notify({ key: 'taken-over', priority: 'high', message: text })
    this.warnOfSecrets()
    if (options.linkFlags?.sendsOrders) {
      this.shift.commandsOf(this.desks.signedOn).tryToRecord({ event: 'setting', detail: message('log.sending-on') })
    }
    this.backupTimer = setTimeout(() => void this.backUpDaily(), FIRST_BACKUP_MS)
    this.desks.logChanges()
    this.accountTimer = setInterval(() => this.store.sql.db.open && this.desks.logChanges(), ACCOUNT_CHECK_MS)
  }

  get store(): Store {
    return this.folder.store
  }

  get shift(): Shift {
    return this.site.shift
  }

  get isLinkForThisRun(): boolean {
    return this.linkOfRun?.site === this.site.id
  }

  /** Resolves once no change of site is under way. */
  async settled(): Promise<void> {
    await this.switching
  }

  state(): ConsoleState {
    const { ledger, fleet } = this.shift
    const { name, timeZone } = ledger.config.site
    return {
      revision: this.changes.revision,
      now: ledger.now(),
      site: { id: ledger.store.id, name, timeZone, configVersion: ledger.configVersion, opening: this.openings },
      fleet: fleet.kind,
      speed: this.site.simulation?.speed,
      approvesAll: this.options.approvesAll ?? false,
      link: this.site.live?.mark(),
      ...this.desks.withoutAccounts,
      ...this.shift.view(),
    }
  }

  /** Adds the scenario as a new site, and makes that the current one. */
  addSite(caller: Caller, scenario: Scenario, { simulated = false } = {}): Promise<void> {
    return this.inTurn(() => this.switchTo(addSite(this.store, scenario, caller, this.surroundings(), { simulated })))
  }

  /** Also starts the current site afresh, if that is the one named. */
  openSite(id: number): Promise<void> {
    return this.inTurn(() => this.switchTo(this.siteStore(id)))
  }

  /** Lets the decisions that are under way finish, makes a change that needs a new start, and starts the site afresh. */
  restartSite(site: OpenSite, change: () => void): Promise<void> {
    return this.inTurn(async () => {
      await site.shift.idle()
      change()
      await this.switchTo(this.siteStore(site.id))
    })
  }

  scenarioOf(id: number): Scenario {
    if (id === this.site.id) return scenarioOfSite(this.shift.ledger)
    return scenarioOfStoredSite(this.siteStore(id), this.surroundings())
  }

  restore(caller: Caller, name: string): Promise<void> {
    return this.inTurn(async () => {
      const { store } = this
      try {
        await this.folder.restore(caller, name, () => this.site.close())
      } finally {
        if (this.store !== store) this.site = this.start(this.firstSite())
      }
    })
  }

  async close(): Promise<void> {
    clearTimeout(this.backupTimer)
    clearInterval(this.accountTimer)
    await this.inTurn(async () => {
      const closing = this.site.close()
      this.planner.close()
      this.scheduler.close()
      this.adviser.close()
      await closing
      this.isClosed = true
      await this.folder.close()
    })
    clearTimeout(this.backupTimer)
  }

  private warnOfSecrets(): void {
    const backups = this.folder.isUpgraded ? this.folder.listBackups().filter(({ holdsSecrets }) => holdsSecrets) : []
    if (!backups.length) return
    const text = message('alarm.secrets-in-backups', { names: backups.map(({ name }) => name).join(', ') })
    this.warnings.push(text)
    this.shift.alarms.notify({ key: 'secrets', priority: 'medium', message: text })
  }

  private async switchTo(site: SiteStore): Promise<void> {
    this.store.makeCurrent(site)
    await this.site.close()
    this.site = this.start(site)
  }

  private surroundings(): Surroundings {
    return { now: this.now, newOrderId: randomUUID }
  }

  private siteStore(id: number): SiteStore {
    const site = this.store.site(id)
    if (!site) throw new UserError(message('site.unknown', { id }), 'not-found')
    return site
  }

  private firstSite(scenario?: Scenario): SiteStore {
    const { store } = this
    const current = store.currentSite()
    if (current && !scenario) return current
    return store.sql.transaction(() => {
      const site = scenario
        ? (store.siteFrom(digestOf(scenario)) ?? this.addServed(scenario, current))
        : addSite(store, demoPlantAt(this.now()), YARDMASTER, this.surroundings(), {
            simulated: !this.options.linkFlags,
          })
      store.makeCurrent(site)
      return site
    })
  }

  private addServed(scenario: Scenario, before: SiteStore | undefined): SiteStore {
    const isRisky = before !== undefined && wouldDisturb(scenario, before)
    if (isRisky) this.warnings.push(message('alarm.taken-over', { site: before.configs.latest().config.site.name }))
    return addSite(this.store, scenario, this.desks.signedOn, this.surroundings(), {
      source: digestOf(scenario),
      held: isRisky,
    })
  }

  private withLinkFlags(site: SiteStore): SiteStore {
    const { linkFlags } = this.options
    if (!linkFlags) return site
    if (site.simulated) throw new UserError(message('link.simulated'))
    this.linkOfRun = { site: site.id, link: linkOfFlags(linkFlags, new LinkStore(site).link(this.folder.access)) }
    return site
  }

  private start(store: SiteStore): OpenSite {
    this.openings++
    return new OpenSite({
      store,
      preferences: this.store,
      link: this.linkOfRun?.site === store.id ? this.linkOfRun.link : new LinkStore(store).link(this.folder.access),
      startChild: this.options.startChild,
      planner: this.planner,
      adviser: this.adviser,
      scheduler: this.scheduler,
      scheduleAdviser: this.adviser,
      approvesAll: this.options.approvesAll ?? false,
      now: this.now,
      onChange: () => this.changes.announce(),
      onDefect: this.options.onDefect,
    })
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.switching.then(work).finally(() => this.changes.announce())
    this.switching = done.catch(() => undefined)
    return done
  }

  private async backUpDaily(): Promise<void> {
    this.backupTimer = setTimeout(() => void this.backUpDaily(), BACKUP_CHECK_MS)
    try {
      await this.folder.backUpDay(localDay(this.now(), this.shift.ledger.config.site.timeZone))
      this.shift.alarms.clear('backup')
    } catch (error) {
      const cause = detailOf(error)
      if (!this.store.sql.db.open) return
      this.shift.alarms.raise({ key: 'backup', priority: 'medium', message: message('alarm.backup', { cause }) })
    }
  }
}
