import type { MethodName, Output, ParsedInput } from '@shared/api'
import type { Caller } from '../access/caller'
import type { Desk } from '../access/sign-ins'
import type { Core } from '../app/core'
import type { OpenSite } from '../app/open-site'
import type { Commands, Shift } from '../shift'

/** Who makes a call, and for which site. Both are fixed when it arrives, whatever happens while it is answered. */
export interface Call {
  caller: Caller
  desk: Desk
  site: OpenSite
  /** The site's shift, to read. */
  shift: Shift
  /** What the caller can ask of that shift. */
  commands: Commands
  core: Core
}

export function callOf(core: Core, caller: Caller, desk: Desk): Call {
  const { site } = core
  return { caller, desk, site, shift: site.shift, commands: site.shift.commandsOf(caller), core }
}

export type Handler<Name extends MethodName> = (
  input: ParsedInput<Name>,
  call: Call,
) => Output<Name> | Promise<Output<Name>>

/** A handler for each method of one group in src/shared/api. */
export type Handlers<Group> = { [Name in keyof Group & MethodName]: Handler<Name> }
