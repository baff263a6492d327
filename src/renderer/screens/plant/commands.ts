import { call } from '../../client/call'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import { word } from '../../i18n/words'
import { openDialog } from '../../stores/dialogs'
import { useNotices } from '../../stores/notices'
import AddTaskDialog from './AddTaskDialog.vue'
import CancelTaskDialog from './CancelTaskDialog.vue'
import EditTaskDialog from './EditTaskDialog.vue'
import RobotDialog from './RobotDialog.vue'
import { t } from './texts'

export const addTask = (pickup?: string): void => openDialog(AddTaskDialog, { pickup })
export const editTask = (id: string): void => openDialog(EditTaskDialog, { id })
export const cancelTask = (id: string): void => openDialog(CancelTaskDialog, { id })
export const addRobot = (): void => openDialog(RobotDialog, {})
export const editRobot = (id: string): void => openDialog(RobotDialog, { id })

export function removeRobot(id: string): void {
  const title = t('removeRobot', { id })
  async function action(): Promise<void> {
    await call('robot.remove', { robot: id })
    useNotices().done(title)
  }
  openDialog(ConfirmDialog, { title, text: t('removeText', { id }), submitLabel: word('remove'), action })
}

export function setInService(id: string, inService: boolean): Promise<boolean> {
  return useNotices().run(
    t(inService ? 'putBackOne' : 'takeOutOne', { id }),
    () => call('robot.setService', { robot: id, inService }),
    () => setInService(id, !inService),
  )
}

export function setClosed(id: string, closed: boolean): Promise<boolean> {
  return useNotices().run(
    t(closed ? 'closeOne' : 'reopenOne', { id }),
    () => call('station.setClosed', { id, closed }),
    () => setClosed(id, !closed),
  )
}
