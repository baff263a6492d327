import { z } from 'zod'
import type { Message } from '../messages'
import type { Alarm } from '../records'
import { ROLES, type Role } from '../roles'
import type { Preferences } from './console'
import { nothing, returns } from './method'

export const PASSWORD_LENGTH = { least: 8, most: 1_000 }
export const NAME_LENGTH = 64

export interface Account {
  name: string
  role: Role
}

/** What the desktop window shows while nobody is signed in. */
export interface SignedOutState {
  timeZone: string
  now: number
  preferences: Preferences
  alarms: Alarm[]
}

const name = z.string().max(1_000)
const password = z.string().max(PASSWORD_LENGTH.most)
const pem = z.string().max(100_000)

/** How the desktop application serves the console to other computers. */
const networkSchema = z.strictObject({
  address: z.string().trim().min(1).max(255),
  port: z.int().min(0).max(65_535),
  publicName: z.string().trim().max(255).optional(),
  certificate: pem,
})
export type NetworkSettings = z.output<typeof networkSchema>

export interface NetworkView {
  /** Where people open the console, if it is served. */
  origin?: string
  /** False under `serve`, where the command line decides. */
  isSwitchable: boolean
  settings?: NetworkSettings
  fault?: Message
}

export const accessMethods = {
  /** Takes the place of whoever was signed in at this screen. */
  'session.signIn': returns()(z.strictObject({ name, password })),
  'session.signOut': returns()(nothing),
  /** Only for the desktop window. */
  'session.signedOutState': returns<SignedOutState>()(nothing),
  /** Ends the account's sign-ins at all other screens. */
  'session.changePassword': returns()(z.strictObject({ present: password, next: password })),
  'account.list': returns<Account[]>()(nothing),
  /** Whoever adds the first account is signed in with it. */
  'account.add': returns()(z.strictObject({ name, role: z.enum(ROLES), password })),
  'account.change': returns()(z.strictObject({ name, role: z.enum(ROLES).optional(), password: password.optional() })),
  'account.remove': returns()(z.strictObject({ name })),
  'network.get': returns<NetworkView>()(nothing),
  /** Without `key` the saved one stays. */
  'network.switchOn': returns()(networkSchema.extend({ key: pem.optional() })),
  'network.switchOff': returns()(nothing),
}
