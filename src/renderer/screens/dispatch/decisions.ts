import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { ProposedMove } from '@shared/api/console'
import type { DecisionResult } from '@shared/api/review'
import type { Choice } from '@shared/plan'
import { call } from '../../client/call'
import { listSome } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { bareChoice, describeChoice, describeChoices } from './choices'
import { useReview } from './review'
import { t } from './texts'

/** Approving and rejecting. Moves are sent as they are displayed, and the core withholds what no longer holds. */
export const useDecisions = defineStore('decisions', () => {
  const core = useConsole()
  const review = useReview()
  const notices = useNotices()
  /** Of the last decision. They stay on the screen until they are dismissed. */
  const withheld = shallowRef<DecisionResult['withheld']>([])
  const mayApprove = computed(() => !core.outage && !core.state.held)

  watch(
    () => core.state.site.id,
    () => (withheld.value = []),
  )

  /** The moves, and those that the table shows them to depend on. */
  function withPrerequisites(moves: ProposedMove[]): ProposedMove[] {
    const all = new Set(moves)
    for (const move of all) {
      for (const robot of move.dependsOn ?? []) {
        const first = review.moveOf.get(robot)
        if (first?.state === 'pending') all.add(first)
      }
    }
    return [...all]
  }

  function report(result: DecisionResult, as: 'approveOne' | 'rejectOne', undo?: () => unknown): void {
    withheld.value = result.withheld
    if (result.decided.length) notices.done(t(as, { move: describeChoices(result.decided) }), undo)
    const others = result.repeated.filter(({ by = core.state.operator }) => by !== core.state.operator)
    if (others.length) {
      const name = listSome([...new Set(others.map(({ by }) => by!))])
      notices.show({ state: 'warning', text: t('wasFirst', { name, move: describeChoices(others) }) })
    } else if (result.repeated.length && !result.decided.length) {
      notices.done(t('repeated', { move: describeChoices(result.repeated) }))
    }
  }

  async function approve(chosen: ProposedMove[]): Promise<void> {
    if (!chosen.length) return void notices.show({ state: 'cancelled', text: t('nothingToApprove') })
    const moves = withPrerequisites(chosen).map(bareChoice)
    await notices.attempt(
      async () => report(await call('proposal.approve', { moves }), 'approveOne'),
      t('approveOne', { move: describeChoices(moves) }),
    )
  }

  /** For moves that were withheld only because no solver could check the site rules. */
  async function confirmUnchecked(): Promise<void> {
    const moves = withheld.value.filter(({ unchecked }) => unchecked).map(bareChoice)
    await notices.attempt(
      async () => report(await call('proposal.approve', { moves, confirmsUnchecked: true }), 'approveOne'),
      t('approveOne', { move: describeChoices(moves) }),
    )
  }

  function allowAgain(choices: Choice[]): Promise<boolean> {
    return notices.run(t('allowOne', { move: describeChoices(choices) }), async () => {
      for (const choice of choices) await call('proposal.allowAgain', bareChoice(choice))
    })
  }

  /** Throws a refusal, for the dialog that asked for the reason to show. */
  async function rejectWithReason(moves: Choice[], reason?: string): Promise<void> {
    const result = await call('proposal.reject', { moves: moves.map(bareChoice), reason })
    report(result, 'rejectOne', () => allowAgain(result.decided))
  }

  const reject = (move: Choice): Promise<boolean> =>
    notices.attempt(() => rejectWithReason([move]), t('rejectOne', { move: describeChoice(move) }))

  const release = (robot: string): Promise<boolean> =>
    notices.run(t('releaseOne', { robot }), () => call('override.release', { robot }))

  return { withheld, mayApprove, approve, confirmUnchecked, reject, rejectWithReason, allowAgain, release }
})
