import { Waypoints } from '@lucide/vue'
import { currentScreen, showScreen, type ScreenDefinition } from '../../stores/navigation'
import { useDecisions } from './decisions'
import DispatchScreen from './DispatchScreen.vue'
import { useReview } from './review'
import { t } from './texts'

/** Nothing is approved unseen: from elsewhere, the command first brings up the proposal. */
function approveAll(): void {
  const review = useReview()
  if (currentScreen.value === 'dispatch' && review.tab === 'proposal') void useDecisions().approve(review.shownPending)
  showScreen('dispatch')
  review.tab = 'proposal'
}

export default {
  title: () => t('title'),
  icon: Waypoints,
  component: DispatchScreen,
  keepAlive: true,
  commands: { 'approve-all': approveAll },
} satisfies ScreenDefinition
