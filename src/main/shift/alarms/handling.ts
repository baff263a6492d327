import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { CommandParts } from '../parts'

/** What a person does about alarms. */
export class AlarmHandling {
  constructor(private readonly parts: CommandParts) {}

  acknowledge(keys: string[]): void {
    const { ledger, alarms, caller } = this.parts
    const acknowledged = { at: ledger.now(), operator: caller.name }
    const unseen = [...new Set(keys)].flatMap((key) => ledger.alarms.get(key) ?? []).filter((one) => !one.acknowledged)
    const seen = unseen.map((alarm) => ({ ...alarm, acknowledged }))
    alarms.record(caller, seen, 'acknowledged')
  }

  shelve(key: string, minutes: number, reason: string): void {
    const { ledger, alarms, caller } = this.parts
    const alarm = ledger.alarms.get(key)
    if (!alarm) throw new UserError(message('alarm.gone'), 'not-found')
    if (minutes && !reason) throw new UserError(message('alarm.shelving-needs-reason'))
    const shelved = { until: ledger.now() + minutes * 60_000, operator: caller.name, reason }
    if (minutes) alarms.record(caller, [{ ...alarm, shelved }], 'shelved', reason)
    else alarms.record(caller, [{ ...alarm, shelved: undefined }], 'unshelved')
  }
}
