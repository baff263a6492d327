import { Waypoints } from '@lucide/vue'
import type { Remedy } from '@shared/records'
import { useConsole } from '../../stores/console'
import { currentScreen, showScreen, type ScreenDefinition } from '../../stores/navigation'
import { useDecisions } from './decisions'
import DispatchScreen from './DispatchScreen.vue'
import { useReview } from './review'
import { t } from './texts'

/** Nothing is approved unseen: from elsewhere, the command first brings up the proposal. */
function approveAll(): void {
  if (useConsole().state.schedule) return
  const review = useReview()
  if (currentScreen.value === 'dispatch' && review.tab === 'proposal') void useDecisions().approve(review.shownPending)
  showScreen('dispatch')
  review.tab = 'proposal'
}

function pointAt({ station, robots = [], task }: Remedy): void {
  const review = useReview()
  const isWaiting = useConsole().state.proposal?.waiting.some((one) => one.task === task)
  review.tab = isWaiting
    ? 'waiting'
    : robots.some((id) => review.jobs.some((job) => job.id === id))
      ? 'jobs'
      : 'proposal'
  review.selection = station ? { robots: [], station } : robots.length ? { robots } : { robots: [], task }
}

export default {
  title: () => t('title'),
  icon: Waypoints,
  component: DispatchScreen,
  keepAlive: true,
  pointAt,
  commands: { 'approve-all': approveAll },
} satisfies ScreenDefinition
