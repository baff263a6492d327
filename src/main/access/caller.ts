import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { YARDMASTER_NAME } from '@shared/records'
import { hasRole, type Role } from '@shared/roles'

/** Who asks for something. The log gives the name. */
export interface Caller {
  kind: 'person' | 'system' | 'yardmaster'
  name: string
  /** Only for somebody who has signed in. Without accounts, nothing is kept from anybody. */
  role?: Role
}

/** For what nobody asked for: automatic approvals, alarms, and what a fleet reports. */
export const YARDMASTER: Caller = { kind: 'yardmaster', name: YARDMASTER_NAME }

/** A person who signs on under Yardmaster's own name must not pass for it in the log. */
export function person(name: string): Caller {
  return { kind: 'person', name: name.toLowerCase() === YARDMASTER_NAME.toLowerCase() ? `${name} (person)` : name }
}

/** Another program, such as a warehouse system on the task API. */
export const system = (name: string): Caller => ({ kind: 'system', name })

export const roleName = (role: Role): Message => message(`role.${role}`)

export function demand({ role }: Caller, needed: Role): void {
  if (role && !hasRole(role, needed)) {
    throw new UserError(message('access.needs-role', { role: roleName(needed) }), 'forbidden')
  }
}
