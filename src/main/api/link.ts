import type { linkMethods } from '@shared/api/link'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { testBroker } from '../fleet/vda5050/broker'
import type { LiveFleet } from '../fleet/vda5050/live-fleet'
import { linkOf } from '../fleet/vda5050/settings'
import { factsOf } from '../shift'
import { KeyStore } from '../store/key-store'
import type { Link } from '../store/link-store'
import { callOf, type Call, type Handlers } from './handlers'

const keysOf = ({ core }: Call): KeyStore => new KeyStore(core.store.sql)

function liveFleetOf({ site }: Call): LiveFleet {
  if (!site.live) throw new UserError(message('link.none'), 'conflict')
  return site.live
}

/** Commits a change together with its row in the log. */
function logged<Result>({ commands }: Call, detail: Message, change?: () => Result): Result {
  return commands.record({ event: 'setting', detail }, change)
}

/** The site starts afresh with its new fleet, and takes up its open orders as after a restart. */
async function replaceLink(call: Call, link: Link | undefined): Promise<void> {
  const { core, site } = call
  if (site.simulation) throw new UserError(message('link.simulated'), 'conflict')
  if (core.isLinkForThisRun) throw new UserError(message('link.for-this-run'), 'conflict')
  const detail = link ? message('log.link-saved', { address: link.settings.address }) : message('log.link-removed')
  await core.restartSite(site, () => logged(call, detail, () => site.links.putLink(link, core.folder.access)))
}

export const linkHandlers: Handlers<typeof linkMethods> = {
  'link.get': (_, { site: { live }, core: { isLinkForThisRun } }) => ({
    settings: live?.link.settings,
    hasPassword: live?.link.password !== undefined,
    hasClientKey: live?.link.clientKey !== undefined,
    forThisRun: isLinkForThisRun,
    traffic: live?.traffic(),
  }),
  'link.test': (draft, { site }) => testBroker(linkOf(draft, site.live?.link)),
  'link.save': (draft, call) => replaceLink(call, linkOf(draft, call.site.links.link(call.core.folder.access))),
  'link.remove': (_, call) => replaceLink(call, undefined),

  'link.sendOrders': ({ on }, call) => {
    const { link } = liveFleetOf(call)
    if (link.sendsOrders === on) return
    // Going quiet must work on a full disk too; only sending needs its log row first.
    if (!on) link.sendsOrders = false
    logged(call, message(on ? 'log.sending-on' : 'log.sending-off'), () => {
      if (!call.core.isLinkForThisRun) call.site.links.setSending(on)
    })
    link.sendsOrders = on
  },

  'link.adopt': ({ vehicle, robot, type }, call) => {
    const known = call.shift.ledger.robots.get(robot)
    const facts = known ? factsOf(known) : { id: robot, ...liveFleetOf(call).factsOf(vehicle) }
    call.commands.robots.put([{ ...facts, type: type ?? known?.type, vda5050: vehicle }])
  },

  'link.pause': ({ robot, paused }, call) => {
    const { ledger } = call.shift
    const fleet = liveFleetOf(call)
    const one = robot === undefined ? undefined : ledger.robot(robot)
    const why = fleet.link.sendsOrders ? one && fleet.whyNotTold(one) : message('link.watching')
    if (why) throw new UserError(why, 'conflict')
    const detail = message(`log.${paused ? 'pause' : 'resume'}${one ? '' : '-all'}`)
    const entry = { event: 'robot', robot, detail } as const
    // A full disk must not keep a vehicle from pausing.
    if (paused) call.commands.tryToRecord(entry)
    else call.commands.record(entry)
    return {
      unreached: fleet.setPaused(one ? [one] : [...ledger.robots.values()].filter(({ vda5050 }) => vda5050), paused),
    }
  },

  'taskApi.get': (_, call) => ({ ...call.core.taskApi?.view(), keys: keysOf(call).list(call.site.id) }),

  'taskApi.switch': async ({ on, port }, call) => {
    const { taskApi } = call.core
    if (!taskApi?.switchTo) throw new UserError(message('task-api.always-on'), 'conflict')
    await taskApi.switchTo(on, port)
    const { origin } = taskApi.view()
    // The port serves whichever site is open by now.
    await call.core.settled()
    logged(
      callOf(call.core, call.caller, call.desk),
      origin ? message('log.api-on', { origin }) : message('log.api-off'),
    )
  },

  'taskApi.addKey': ({ name, readOnly }, call) => {
    const site = call.site.id
    const keys = keysOf(call)
    if (keys.list(site).some((key) => key.name === name)) {
      throw new UserError(message('task-api.key-exists', { name }), 'conflict')
    }
    const made = { name, createdAt: call.core.now(), createdBy: call.caller.name, readOnly }
    const detail = message(readOnly ? 'log.read-only-key-added' : 'log.key-added', { name })
    return { key: logged(call, detail, () => keys.add(site, made)) }
  },

  'taskApi.revokeKey': ({ id }, call) => {
    const keys = keysOf(call)
    const key = keys.list(call.site.id).find((one) => one.id === id)
    if (key)
      logged(call, message('log.key-revoked', { name: key.name }), () => keys.revoke(id, call.core.folder.access))
  },
}
