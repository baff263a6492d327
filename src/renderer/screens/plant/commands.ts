import { call } from '../../client/call'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import { listSome, word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { useNotices } from '../../stores/notices'
import AddTaskDialog from './AddTaskDialog.vue'
import CancelTaskDialog from './CancelTaskDialog.vue'
import EditTaskDialog from './EditTaskDialog.vue'
import RobotDialog from './RobotDialog.vue'
import TakeOutDialog from './TakeOutDialog.vue'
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

/** A robot that has a job is taken out only once the supervisor has said what becomes of it. */
export function setInService(id: string, inService: boolean): unknown {
  if (!inService && useConsole().robotsById.get(id)?.order) return openDialog(TakeOutDialog, { id })
  return useNotices().run(
    t(inService ? 'putBackOne' : 'takeOutOne', { id }),
    () => call('robot.setService', { robot: id, inService }),
    () => setInService(id, !inService),
  )
}

/** What closing a station would hold up, a sentence for each kind. */
function heldUpBy(station: string): string[] {
  const { robots, tasks } = useConsole().state
  const ids = (items: { id: string }[]): string[] => items.map(({ id }) => id)
  const bound = robots.filter(
    ({ order }) => order?.destination === station || (order?.pickup === station && order.stage !== 'picked'),
  )
  const affected = {
    closeLoads: ids(bound.filter(({ order }) => order?.stage === 'picked')),
    closeRobots: ids(bound.filter(({ order }) => order?.stage !== 'picked')),
    closeTasks: ids(tasks.filter(({ state, from, to }) => state === 'open' && (from === station || to === station))),
  }
  return (Object.keys(affected) as (keyof typeof affected)[])
    .filter((kind) => affected[kind].length)
    .map((kind) => t(kind, { station, count: affected[kind].length, names: listSome(affected[kind], 6) }))
}

export function setClosed(id: string, closed: boolean): unknown {
  const title = t(closed ? 'closeOne' : 'reopenOne', { id })
  const send = (): Promise<unknown> => call('station.setClosed', { id, closed })
  const undo = (): unknown => setClosed(id, !closed)
  const warnings = closed ? heldUpBy(id) : []
  if (!warnings.length) return useNotices().run(title, send, undo)
  const action = (): Promise<unknown> => send().then(() => useNotices().done(title, undo))
  return openDialog(ConfirmDialog, { title, text: [...warnings, t('closeText')].join(' '), submitLabel: title, action })
}
