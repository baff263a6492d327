import type { siteMethods } from '@shared/api/sites'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { SCENARIO_VERSION, type Config } from '@shared/scenario'
import { withPreset } from '@shared/settings'
import { presentScenario } from '../shift/planning/present-scenario'
import { EXAMPLE_RULES } from '../solver/examples'
import type { Core } from '../app/core'
import { jsonDownload } from './download'
import type { Handlers } from './handlers'

/** Refuses a draft whose site rules are new and faulty. Rules that stay as they are may name what has since gone. */
export async function checkNewRules({ shift, adviser }: Core, draft: Config): Promise<void> {
  if (!draft.site.rules?.trim() || draft.site.rules === shift.ledger.config.site.rules) return
  const faults = await adviser.checkRules(shift.configuration.scenarioUnder(draft, presentScenario(shift.ledger)))
  if (!faults.length) return
  const lines = faults.slice(0, 5).map(({ line, message: cause }) => message('config.rule-fault', { line, cause }))
  throw new UserError(message('input.several', { faults: lines }))
}

export const siteHandlers: Handlers<typeof siteMethods> = {
  'site.list': (_, { store }) => store.sites(),
  'site.create': ({ name, timeZone }, core) =>
    core.addSite({
      version: SCENARIO_VERSION,
      now: new Date(core.now()).toISOString(),
      site: { name, timeZone, stations: [] },
      settings: withPreset('recommended'),
      robots: [],
      tasks: [],
    }),
  'site.open': async ({ site }, core) => {
    if (site !== core.shift.ledger.store.id) await core.openSite(site)
  },
  'site.setArchived': ({ site, archived }, { store }) => store.setArchived(site, archived),
  'site.duplicate': ({ site, name, simulated }, core) => {
    const scenario = core.scenarioOf(site)
    return core.addSite({ ...scenario, site: { ...scenario.site, name } }, { simulated })
  },
  'site.export': ({ site }, core) => {
    const scenario = core.scenarioOf(site)
    return jsonDownload([scenario.site.name], scenario)
  },

  'config.get': (_, { shift: { ledger } }) => ({ version: ledger.configVersion, config: ledger.config }),
  'config.preview': async ({ config }, core) => {
    await checkNewRules(core, config)
    return core.shift.configuration.preview(config)
  },
  'config.save': async ({ config, basedOn, site }, core) => {
    const { shift } = core
    await checkNewRules(core, config)
    if (shift !== core.shift || (site ?? shift.ledger.store.id) !== shift.ledger.store.id) {
      throw new UserError(message('config.other-site'), 'conflict')
    }
    const version = shift.configuration.save(config, basedOn)
    core.site.hurry()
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
    const faults = await adviser.checkRules(configuration.scenarioUnder(draft, presentScenario(ledger)))
    return { faults, difference: faults.length ? undefined : await configuration.preview(draft) }
  },
  'rules.examples': () => EXAMPLE_RULES,

  'backup.list': (_, { folder }) => folder.listBackups(),
  'backup.create': (_, { folder }) => folder.backUp(),
  'backup.restore': ({ name }, core) => core.restore(name),

  'simulation.setSpeed': ({ speed }, { site, changes }) => {
    if (!site.simulation) throw new UserError(message('site.not-simulated'), 'conflict')
    site.simulation.speed = speed
    changes.announce()
  },
}
