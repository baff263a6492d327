import { openDialog } from '../../../stores/dialogs'
import { may } from '../../../stores/role'
import type { Movable } from '../steps'
import ChargeDialog from './ChargeDialog.vue'
import KeepFreeDialog from './KeepFreeDialog.vue'
import MoveDialog from './MoveDialog.vue'
import type { Drop } from './places'

/** Keys and double clicks lead here too. */
const offer: typeof openDialog = (dialog, props) => void (may('supervisor') && openDialog(dialog, props))

export const moveStep = (step: Movable, to?: Drop): void => offer(MoveDialog, { step, to })
export const addCharge = (robot: string, before?: string): void => offer(ChargeDialog, { robot, before })
export const keepFree = (robot: string): void => offer(KeepFreeDialog, { robot })
