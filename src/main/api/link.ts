import type { linkMethods } from '@shared/api/link'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { testBroker } from '../fleet/vda5050/broker'
import type { LiveFleet } from '../fleet/vda5050/live-fleet'
import { linkOf } from '../fleet/vda5050/settings'
import { factsOf } from '../shift/plant/robots'
import { KeyStore } from '../store/key-store'
import { LinkStore, type Link } from '../store/link-store'
import type { Core } from '../app/core'
import type { Handlers } from './handlers'

const linksOf = ({ shift }: Core): LinkStore => new LinkStore(shift.ledger.store)
const keysOf = ({ store }: Core): KeyStore => new KeyStore(store.sql)

function liveFleetOf({ site }: Core): LiveFleet {
  if (!site.live) throw new UserError(message('link.none'), 'conflict')
  return site.live
}

/** Commits a change together with its row in the log. */
function logged<Result>({ shift: { ledger } }: Core, detail: Message, change?: () => Result): Result {
  return ledger.commit(() => {
    ledger.log({ event: 'setting', detail })
    return change?.() as Result
  })
}

/** The site starts afresh with its new fleet, and takes up its open orders as after a restart. */
async function replaceLink(core: Core, link: Link | undefined): Promise<void> {
  const { store } = core.shift.ledger
  if (store.simulated) throw new UserError(message('link.simulated'), 'conflict')
  if (core.isLinkForThisRun) throw new UserError(message('link.for-this-run'), 'conflict')
  const detail = link ? message('log.link-saved', { address: link.settings.address }) : message('log.link-removed')
  logged(core, detail, () => linksOf(core).putLink(link))
  await core.openSite(store.id)
}

export const linkHandlers: Handlers<typeof linkMethods> = {
  'link.get': (_, { site: { live }, isLinkForThisRun }) => ({
    settings: live?.link.settings,
    hasPassword: live?.link.password !== undefined,
    forThisRun: isLinkForThisRun,
    traffic: live?.traffic(),
  }),
  'link.test': (draft, { site }) => testBroker(linkOf(draft, site.live?.link)),
  'link.save': (draft, core) => replaceLink(core, linkOf(draft, linksOf(core).link())),
  'link.remove': (_, core) => replaceLink(core, undefined),

  'link.sendOrders': ({ on }, core) => {
    const { link } = liveFleetOf(core)
    if (link.sendsOrders === on) return
    // Going quiet must work on a full disk too; only sending needs its log row first.
    if (!on) link.sendsOrders = false
    logged(core, message(on ? 'log.sending-on' : 'log.sending-off'), () => {
      if (!core.isLinkForThisRun) linksOf(core).putLink({ ...link, sendsOrders: on })
    })
    link.sendsOrders = on
  },

  'link.adopt': ({ vehicle, robot, type }, core) => {
    const known = core.shift.ledger.robots.get(robot)
    const facts = known ? factsOf(known) : { id: robot, ...liveFleetOf(core).factsOf(vehicle) }
    core.shift.robots.put([{ ...facts, type: type ?? known?.type, vda5050: vehicle }])
  },

  'link.pause': ({ robot, paused }, core) => {
    const { ledger } = core.shift
    const fleet = liveFleetOf(core)
    const one = robot === undefined ? undefined : ledger.robot(robot)
    const why = one ? fleet.refusal(one) : !fleet.link.sendsOrders && message('link.watching')
    if (why) throw new UserError(why, 'conflict')
    const detail = message(`log.${paused ? 'pause' : 'resume'}${one ? '' : '-all'}`)
    const record = (): void => ledger.log({ event: 'robot', robot, detail })
    // A full disk must not keep a vehicle from pausing.
    if (paused) ledger.tryCommit(record)
    else ledger.commit(record)
    return {
      unreached: fleet.setPaused(one ? [one] : [...ledger.robots.values()].filter(({ vda5050 }) => vda5050), paused),
    }
  },

  'taskApi.get': (_, core) => ({ ...core.taskApi?.view(), keys: keysOf(core).list(core.shift.ledger.store.id) }),

  'taskApi.switch': async ({ on, port }, core) => {
    const { taskApi } = core
    if (!taskApi?.switchTo) throw new UserError(message('task-api.always-on'), 'conflict')
    await taskApi.switchTo(on, port)
    const { origin } = taskApi.view()
    logged(core, origin ? message('log.api-on', { origin }) : message('log.api-off'))
  },

  'taskApi.addKey': ({ name }, core) => {
    const site = core.shift.ledger.store.id
    const keys = keysOf(core)
    if (keys.list(site).some((key) => key.name === name)) {
      throw new UserError(message('task-api.key-exists', { name }), 'conflict')
    }
    const made = { name, createdAt: core.now(), createdBy: core.operator }
    return { key: logged(core, message('log.key-added', { name }), () => keys.add(site, made)) }
  },

  'taskApi.revokeKey': ({ id }, core) => {
    const keys = keysOf(core)
    const key = keys.list(core.shift.ledger.store.id).find((one) => one.id === id)
    if (key) logged(core, message('log.key-revoked', { name: key.name }), () => keys.remove(id))
  },
}
