import type { accessMethods } from '@shared/api/access'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Call, Handlers } from './handlers'

/** Whichever site is open by now. */
async function logSetting({ core, caller }: Call, detail: Message): Promise<void> {
  await core.settled()
  core.shift.commandsOf(caller).record({ event: 'setting', detail })
}

/** Whoever changes their own password stays signed in at this desk. */
async function setPassword({ core: { desks }, caller, desk }: Call, name: string, password: string): Promise<void> {
  await desks.accounts.setPassword(caller, name, password)
  desks.logChanges()
  const account = desks.accounts.get(name)
  if (account.name === caller.name) desks.signIns.seat(desk, account)
}

export const accessHandlers: Handlers<typeof accessMethods> = {
  'session.signIn': ({ name, password }, { core, desk }) => core.desks.signIns.signIn(desk, name, password),
  'session.signOut': (_, { core, desk }) => core.desks.signIns.signOut(desk),
  'session.signedOutState': (_, { core, desk, shift: { ledger, alarms } }) => {
    if (desk.address !== undefined) throw new UserError(message('access.sign-in'), 'signed-out')
    const { timeZone } = ledger.config.site
    return { timeZone, now: ledger.now(), preferences: core.desks.preferences, alarms: alarms.list() }
  },
  'session.changePassword': async ({ present, next }, call) => {
    const { caller, core, desk } = call
    if (!caller.role) throw new UserError(message('access.no-accounts'), 'conflict')
    if (!(await core.desks.signIns.verify(desk, caller.name, present))) {
      throw new UserError(message('access.wrong-present-password'))
    }
    await setPassword(call, caller.name, next)
  },

  'account.list': (_, { core }) => core.desks.accounts.list(),
  'account.add': async ({ name, role, password }, { core: { desks }, caller, desk }) => {
    await desks.accounts.add(caller, name, role, password)
    desks.logChanges()
    if (!caller.role) desks.signIns.seat(desk, desks.accounts.get(name))
  },
  'account.change': async ({ name, role, password }, call) => {
    const { desks } = call.core
    if (password !== undefined) await setPassword(call, name, password)
    if (role) desks.accounts.setRole(call.caller, name, role)
    desks.logChanges()
  },
  'account.remove': ({ name }, { core: { desks }, caller }) => {
    desks.accounts.remove(caller, name)
    desks.logChanges()
  },

  'network.get': (_, { core }) => core.network?.view() ?? { isSwitchable: false },
  'network.switchOn': async ({ key, ...settings }, call) => {
    const { network } = call.core
    if (!network?.switchOn) throw new UserError(message('network.by-command-line'), 'conflict')
    await network.switchOn(settings, key)
    await logSetting(call, message('log.network-on', { origin: network.view().origin! }))
  },
  'network.switchOff': async (_, call) => {
    const { network } = call.core
    if (!network?.switchOff) throw new UserError(message('network.by-command-line'), 'conflict')
    await network.switchOff()
    await logSetting(call, message('log.network-off'))
  },
}
