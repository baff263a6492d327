import type { LogRow } from '@shared/records'
import { tell } from '../../i18n'
import { describeMove, word } from '../../i18n/words'
import { sayOutcome, t } from './texts'

const CHARGE_REASONS = ['critical', 'busy', 'slot', 'idle'] as const

export function whatHappened({ event, decision, approval = 'manual', outcome }: LogRow): string {
  if (decision)
    return approval === 'manual' ? t(`total.${decision}`) : `${t(`total.${decision}`)} ${t(`approval.${approval}`)}`
  return outcome ? `${t(`event.${event}`)} ${sayOutcome(outcome)}` : t(`event.${event}`)
}

export const moveOf = ({ action, target }: LogRow): string | undefined =>
  action ? describeMove({ action, target }) : target

export function detailOf({ action, reason, detail }: LogRow): string {
  const chargeReason = action === 'charge' && CHARGE_REASONS.find((each) => each === reason)
  return [chargeReason ? word(`reason.${chargeReason}`) : reason, detail && tell(detail)].filter(Boolean).join(' · ')
}
