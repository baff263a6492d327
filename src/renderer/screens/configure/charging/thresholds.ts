import { message } from '@shared/messages'
import { thresholdConflicts, type Settings, type Threshold } from '@shared/settings'
import { tell } from '../../../i18n'
import { settingName } from '../../../i18n/words'

/** From empty to full, as they usually lie. */
export const THRESHOLDS: Threshold[] = [
  'reserveBattery',
  'criticalBattery',
  'busyBattery',
  'resumeBattery',
  'idleBattery',
  'chargedBattery',
]

/** Each pair of thresholds that is out of order, with a sentence that names both. */
export function conflictsIn(settings: Settings): { pair: Threshold[]; text: string }[] {
  return thresholdConflicts(settings).map(({ lower, upper, mayBeEqual }) => ({
    pair: [lower, upper],
    text: tell(
      message(mayBeEqual ? 'input.threshold-above' : 'input.threshold-not-below', {
        lower: settingName(lower),
        upper: settingName(upper),
        lowerValue: settings[lower],
        upperValue: settings[upper],
      }),
    ),
  }))
}
