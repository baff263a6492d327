import type { Order } from '@shared/records'
import { call } from '../../client/call'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { useNotices } from '../../stores/notices'
import { describeChoice } from './choices'
import TakeBackDialog from './TakeBackDialog.vue'
import { t } from './texts'

/** Other fleets report their own pick-ups. */
export const mayMarkPicked = ({ pickup, stage }: Order): boolean =>
  useConsole().state.fleet === 'manual' && pickup !== undefined && stage !== 'picked'

/** Routine where robots report by hand; where they report themselves, it overrules them and is confirmed first. */
export function markJob(order: Order, as: 'markPicked' | 'markDone'): void {
  const title = t(as, { move: describeChoice(order) })
  const action = (): Promise<unknown> => call(`job.${as}`, { robot: order.robot, order: order.id })
  if (useConsole().state.fleet === 'manual') return void useNotices().run(title, action)

  openDialog(ConfirmDialog, { title, text: t('markText', { robot: order.robot }), submitLabel: t('done'), action })
}

export const takeBack = (order: Order): void => openDialog(TakeBackDialog, { order })
