import { z } from 'zod'
import { BOUNDS } from '../bounds'
import { id, timeZone } from '../fields'
import type { Message } from '../messages'
import type { RuleFault } from '../plan'
import { configSchema, type Config } from '../scenario'
import type { LayoutCheck } from '../traffic'
import { nothing, returns, type Download } from './method'
import type { PlanDifference } from './review'

export interface SiteSummary {
  id: number
  name: string
  simulated: boolean
  current: boolean
  archived: boolean
  robots: number
}

export interface ConfigVersion {
  version: number
  savedAt: number
  operator: string
  changes: Message[]
}

export interface Backup {
  name: string
  madeAt: number
  bytes: number
  /** It comes from a release that kept a broker's password in the database. */
  holdsSecrets?: boolean
}

/** Makes a new site a simulated one, and adds so many robots to it. */
export const simulateSchema = z.strictObject({ robots: z.int().min(0).max(BOUNDS.robots) })
export type Simulate = z.output<typeof simulateSchema>

const ofSite = z.strictObject({ site: z.int() })
const ofVersion = z.strictObject({ version: z.int() })

export const siteMethods = {
  'site.list': returns<SiteSummary[]>()(nothing),
  /** A new site becomes the current one. It is empty, but for simulated robots and their parking places. */
  'site.create': returns()(z.strictObject({ name: id, timeZone, simulate: simulateSchema.optional() })),
  /** Only the current site is dispatched. */
  'site.open': returns()(ofSite),
  'site.setArchived': returns()(ofSite.extend({ archived: z.boolean() })),
  /** Copies configuration, robots and open tasks, but no log, and opens the copy. */
  'site.duplicate': returns()(ofSite.extend({ name: id, simulated: z.boolean() })),
  /** A scenario file with everything that `site.duplicate` copies. */
  'site.export': returns<Download>()(ofSite),
  'config.get': returns<{ version: number; config: Config }>()(nothing),
  /** How the present proposal would change. Refuses what `config.save` would refuse. */
  'config.preview': returns<PlanDifference>()(z.strictObject({ config: configSchema })),
  /** `basedOn` and `site` say what was edited; if that is no longer current, the draft is refused as a conflict. */
  'config.save': returns<{ version: number }>()(
    z.strictObject({ config: configSchema, basedOn: z.int(), site: z.int().optional() }),
  ),
  /** The newest first. */
  'config.versions': returns<ConfigVersion[]>()(nothing),
  /** What restoring a version would change. */
  'config.previewRestore': returns<Message[]>()(ofVersion),
  /** Saves an old version as a new one. */
  'config.restore': returns()(ofVersion),
  /** What would be left without this station: tasks, robots, orders, flows and rules. */
  'config.dependents': returns<Message[]>()(z.strictObject({ station: id })),
  /** Whether traffic control can keep its promise to the present robots under this configuration. */
  'config.checkLayout': returns<LayoutCheck>()(z.strictObject({ config: configSchema })),
  /** Checks site rules and, if they are sound, tries them on the present snapshot, under `config` if given. */
  'rules.try': returns<{ faults: RuleFault[]; difference?: PlanDifference }>()(
    z.strictObject({ rules: z.string().max(BOUNDS.rulesLength), config: configSchema.optional() }),
  ),
  'rules.examples': returns<{ name: string; text: string }[]>()(nothing),
  'backup.list': returns<Backup[]>()(nothing),
  'backup.create': returns()(nothing),
  /** Backs up the present state first, and holds dispatch afterwards. */
  'backup.restore': returns()(z.strictObject({ name: id })),
  /** The pace of a simulated site; 0 pauses it. */
  'simulation.setSpeed': returns()(z.strictObject({ speed: z.number().min(0).max(60) })),
}
