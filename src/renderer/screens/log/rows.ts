import type { LogRow } from '@shared/records'
import { tell } from '../../i18n'
import { describeMove } from '../../i18n/words'
import { sayEvent, sayOutcome, t } from './texts'

const CHARGE_REASONS = ['critical', 'busy', 'slot', 'idle'] as const

export function whatHappened({ event, decision, approval = 'manual', outcome }: LogRow): string {
  if (decision)
    return approval === 'manual'
      ? t(`total.${decision}`)
      : `${t(`total.${decision}`)} ${tell({ code: `approval.${approval}` })}`
  return outcome ? `${sayEvent(event)} ${sayOutcome(outcome)}` : sayEvent(event)
}

export const moveOf = ({ action, target }: LogRow): string | undefined =>
  action ? describeMove({ action, target }) : target

export function detailOf({ action, reason, detail }: LogRow): string {
  const chargeReason = action === 'charge' && CHARGE_REASONS.find((each) => each === reason)
  return [chargeReason ? tell({ code: `reason.${chargeReason}` }) : reason, detail && tell(detail)]
    .filter(Boolean)
    .join(' · ')
}
