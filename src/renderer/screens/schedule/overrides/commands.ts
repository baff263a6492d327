import { openDialog } from '../../../stores/dialogs'
import type { Movable } from '../steps'
import ChargeDialog from './ChargeDialog.vue'
import KeepFreeDialog from './KeepFreeDialog.vue'
import MoveDialog from './MoveDialog.vue'
import type { Drop } from './places'

export const moveStep = (step: Movable, to?: Drop): void => openDialog(MoveDialog, { step, to })
export const addCharge = (robot: string, before?: string): void => openDialog(ChargeDialog, { robot, before })
export const keepFree = (robot: string): void => openDialog(KeepFreeDialog, { robot })
