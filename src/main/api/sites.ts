import type { siteMethods } from '@shared/api/sites'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { SCENARIO_VERSION, type Config } from '@shared/scenario'
import { withPreset } from '@shared/settings'
import { snapshotOf } from '../shift/planning/present-scenario'
import { EXAMPLE_RULES } from '../solver/examples'
import type { Yard } from '../app/core'
import { jsonDownload } from './download'
import type { Handlers } from './handlers'

/** Refuses a draft whose site rules are new and faulty. Rules that stay as they are may name what has since gone. */
export async function checkNewRules({ shift, adviser }: Yard, draft: Config): Promise<void> {
  if (!draft.site.rules?.trim() || draft.site.rules === shift.ledger.config.site.rules) return
  const faults = await adviser.checkRules(shift.configuration.scenarioUnder(draft, snapshotOf(shift.ledger)))
  if (!faults.length) return
  const lines = faults.slice(0, 5).map(({ line, message: cause }) => message('config.rule-fault', { line, cause }))
  throw new UserError(message('input.several', { faults: lines }))
}

export const siteHandlers: Handlers<typeof siteMethods> = {
  'site.list': (_, { store }) => store.sites(),
  'site.create': ({ name, timeZone }, yard) =>
    yard.addSite({
      version: SCENARIO_VERSION,
      now: new Date(yard.now()).toISOString(),
      site: { name, timeZone, stations: [] },
      settings: withPreset('recommended'),
      robots: [],
      tasks: [],
    }),
  'site.open': async ({ site }, yard) => {
    if (site !== yard.shift.ledger.store.id) await yard.openSite(site)
  },
  'site.setArchived': ({ site, archived }, { store }) => store.setArchived(site, archived),
  'site.duplicate': ({ site, name, simulated }, yard) => {
    const scenario = yard.scenarioOf(site)
    return yard.addSite({ ...scenario, site: { ...scenario.site, name } }, { simulated })
  },
  'site.export': ({ site }, yard) => {
    const scenario = yard.scenarioOf(site)
    return jsonDownload([scenario.site.name], scenario)
  },

  'config.get': (_, { shift: { ledger } }) => ({ version: ledger.configVersion, config: ledger.config }),
  'config.preview': async ({ config }, yard) => {
    await checkNewRules(yard, config)
    return yard.shift.configuration.preview(config)
  },
  'config.save': async ({ config, basedOn, site }, yard) => {
    const { shift } = yard
    await checkNewRules(yard, config)
    if (shift !== yard.shift || (site ?? shift.ledger.store.id) !== shift.ledger.store.id) {
      throw new UserError(message('config.other-site'), 'conflict')
    }
    const version = shift.configuration.save(config, basedOn)
    yard.site.hurry()
    return { version }
  },
  'config.versions': (_, { shift }) => shift.ledger.store.configs.versions(),
  'config.previewRestore': ({ version }, { shift }) => shift.configuration.changesOfRestoring(version),
  'config.restore': ({ version }, { shift, site }) => {
    shift.configuration.restore(version)
    site.hurry()
  },
  'config.dependents': ({ station }, { shift }) => shift.configuration.dependents(station),

  'rules.try': async ({ rules, config }, { shift: { ledger, configuration }, adviser }) => {
    const basis = config ?? ledger.config
    const draft = { ...basis, site: { ...basis.site, rules } }
    const faults = await adviser.checkRules(configuration.scenarioUnder(draft, snapshotOf(ledger)))
    return { faults, difference: faults.length ? undefined : await configuration.preview(draft) }
  },
  'rules.examples': () => EXAMPLE_RULES,

  'backup.list': (_, { folder }) => folder.listBackups(),
  'backup.create': (_, { folder }) => folder.backUp(),
  'backup.restore': ({ name }, yard) => yard.restore(name),

  'simulation.setSpeed': ({ speed }, { site, changes }) => {
    if (!site.simulation) throw new UserError(message('site.not-simulated'), 'conflict')
    site.simulation.speed = speed
    changes.announce()
  },
}
