import { YARDMASTER_NAME } from '@shared/records'

/** Who asks for something. The log gives the name. */
export interface Caller {
  kind: 'person' | 'system' | 'yardmaster'
  name: string
}

/** For what nobody asked for: automatic approvals, alarms, and what a fleet reports. */
export const YARDMASTER: Caller = { kind: 'yardmaster', name: YARDMASTER_NAME }

/** A person who signs on under Yardmaster's own name must not pass for it in the log. */
export function person(name: string): Caller {
  return { kind: 'person', name: name.toLowerCase() === YARDMASTER_NAME.toLowerCase() ? `${name} (person)` : name }
}

/** Another program, such as a warehouse system on the task API. */
export const system = (name: string): Caller => ({ kind: 'system', name })
