import type { reviewMethods } from '@shared/api/review'
import { hurrying, type Handlers } from './handlers'

type Review = Handlers<typeof reviewMethods>
type Question = 'proposal.cancelSolve' | 'proposal.paths' | 'override.price'

const changes: Omit<Review, Question> = {
  'proposal.approve': async ({ moves }, { shift }) => {
    const result = await shift.decisions.approve(moves)
    if (result.decided.length || result.withheld.length) shift.rounds.invalidate()
    return result
  },
  'proposal.reject': ({ moves, reason }, { shift }) => shift.decisions.reject(moves, reason),
  'proposal.allowAgain': (choice, { shift }) => shift.decisions.allowAgain(choice),
  'proposal.solveAgain': (_, { shift }) => shift.rounds.invalidate(),
  'override.pin': ({ reason, ...choice }, { shift }) => shift.overrides.pin(choice, reason),
  'override.release': ({ robot }, { shift }) => shift.overrides.release(robot),
  'dispatch.hold': ({ held }, { shift }) => shift.decisions.hold(held),
}

export const reviewHandlers: Review = {
  ...hurrying(changes),
  'proposal.cancelSolve': (_, { shift }) => shift.rounds.cancel(),
  'proposal.paths': ({ moves }, { shift }) => moves.map((move) => shift.routes.pointsOf(move)),
  'override.price': (choice, { shift }) => shift.overrides.price(choice),
}
