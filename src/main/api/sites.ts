import type { siteMethods } from '@shared/api/sites'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { SCENARIO_VERSION, type Config, type Scenario } from '@shared/scenario'
import { NEW_SITE_OPERATIONS } from '@shared/operations'
import { withPreset } from '@shared/settings'
import { demand } from '../access/caller'
import { presentScenario } from '../shift'
import { parkingPlaces, withMoreRobots } from '../simulation/starting-fleet'
import { EXAMPLE_RULES } from '../solver/examples'
import { jsonDownload } from './download'
import type { Call, Handlers } from './handlers'

/** Refuses a draft whose site rules are new and faulty. Rules that stay as they are may name what has since gone. */
export async function checkNewRules({ caller, shift, commands, core }: Call, draft: Config): Promise<void> {
  if (!draft.site.rules?.trim() || draft.site.rules === shift.ledger.config.site.rules) return
  demand(caller, 'engineer')
  const faults = await core.adviser.checkRules(
    commands.configuration.scenarioUnder(draft, presentScenario(shift.ledger)),
  )
  if (!faults.length) return
  const lines = faults.slice(0, 5).map(({ line, message: cause }) => message('config.rule-fault', { line, cause }))
  throw new UserError(message('input.several', { faults: lines }))
}

export const siteHandlers: Handlers<typeof siteMethods> = {
  'site.list': (_, { core: { store } }) => store.sites(),
  'site.create': ({ name, timeZone, simulate }, { caller, core }) => {
    const robots = simulate?.robots ?? 0
    const empty: Scenario = {
      version: SCENARIO_VERSION,
      now: new Date(core.now()).toISOString(),
      site: { name, timeZone, stations: parkingPlaces(robots) },
      settings: withPreset('recommended'),
      operations: NEW_SITE_OPERATIONS,
      robots: [],
      tasks: [],
    }
    return core.addSite(caller, withMoreRobots(empty, robots), { simulated: simulate !== undefined })
  },
  'site.open': async ({ site }, { core }) => {
    if (site !== core.site.id) await core.openSite(site)
  },
  'site.setArchived': ({ site, archived }, { core: { store } }) => store.setArchived(site, archived),
  'site.duplicate': ({ site, name, simulated }, { caller, core }) => {
    const scenario = core.scenarioOf(site)
    return core.addSite(caller, { ...scenario, site: { ...scenario.site, name } }, { simulated })
  },
  'site.export': ({ site }, { core }) => {
    const scenario = core.scenarioOf(site)
    return jsonDownload([scenario.site.name], scenario)
  },

  'config.get': (_, { shift: { ledger } }) => ({ version: ledger.configVersion, config: ledger.config }),
  'config.preview': async ({ config }, call) => {
    await checkNewRules(call, config)
    return call.commands.configuration.preview(config)
  },
  'config.save': async ({ config, basedOn, site }, call) => {
    await checkNewRules(call, config)
    // A draft can outlive the opening of another site.
    if ((site ?? call.site.id) !== call.core.site.id) throw new UserError(message('config.other-site'), 'conflict')
    return { version: call.commands.configuration.save(config, basedOn) }
  },
  'config.versions': (_, { shift }) => shift.ledger.store.configs.versions(),
  'config.previewRestore': ({ version }, { commands }) => commands.configuration.changesOfRestoring(version),
  'config.restore': ({ version }, { commands }) => commands.configuration.restore(version),
  'config.dependents': ({ station }, { commands }) => commands.configuration.dependents(station),
  'config.checkLayout': ({ config }, { shift, commands }) => {
    // Refuses a draft whose edges lead nowhere.
    commands.configuration.scenarioUnder(config, presentScenario(shift.ledger))
    return shift.traffic.check(config)
  },

  'rules.try': async ({ rules, config }, { shift: { ledger }, commands: { configuration }, core: { adviser } }) => {
    const basis = config ?? ledger.config
    const draft = { ...basis, site: { ...basis.site, rules } }
    const faults = await adviser.checkRules(configuration.scenarioUnder(draft, presentScenario(ledger)))
    return { faults, difference: faults.length ? undefined : await configuration.preview(draft) }
  },
  'rules.examples': () => EXAMPLE_RULES,

  'backup.list': (_, { core: { folder } }) => folder.listBackups(),
  'backup.create': (_, { core: { folder } }) => folder.backUp(),
  'backup.restore': ({ name }, { caller, core }) => core.restore(caller, name),

  'simulation.setSpeed': ({ speed }, { site, core }) => {
    if (!site.simulation) throw new UserError(message('site.not-simulated'), 'conflict')
    site.simulation.speed = speed
    core.changes.announce()
  },
}
