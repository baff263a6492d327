import { message } from '@shared/messages'
import { call } from '../../../client/call'
import { openDialog } from '../../../stores/dialogs'
import { useNotices } from '../../../stores/notices'
import { useDraft } from '../draft'
import { useEditor } from './editor'
import RemoveStationDialog from './RemoveStationDialog.vue'

/** Removes what is selected at once, since that can be undone; a station that something depends on asks first. */
export async function removeSelected(): Promise<void> {
  const editor = useEditor()
  const { station } = editor
  if (editor.node) return editor.putNode()
  if (!station) return editor.putEdge()

  await useNotices().attempt(async () => {
    // The core knows the saved flows and recurring tasks only.
    const ofPlant = (await call('config.dependents', { station: station.id })).filter(
      ({ code }) => code !== 'depends.flow' && code !== 'depends.recurring',
    )
    const { demand, recurringTasks = [] } = useDraft().operations
    const touches = ({ from, to }: { from: string; to: string }): boolean => from === station.id || to === station.id
    const dependents = [
      ...ofPlant,
      ...demand.flows.filter(touches).map(({ from, to }) => message('depends.flow', { from, to })),
      ...recurringTasks
        .filter(touches)
        .map(({ id }) => message('depends.recurring', { name: id, station: station.id })),
    ]
    if (editor.station?.id !== station.id) return
    if (dependents.length) openDialog(RemoveStationDialog, { station, dependents })
    else editor.putStation()
  })
}
