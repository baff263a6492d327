import type { reviewMethods } from '@shared/api/review'
import type { Handlers } from './handlers'

export const reviewHandlers: Handlers<typeof reviewMethods> = {
  'proposal.approve': ({ moves, ...terms }, { commands }) => commands.decisions.approve(moves, terms),
  'proposal.reject': ({ moves, reason }, { commands }) => commands.decisions.reject(moves, reason),
  'proposal.allowAgain': (choice, { commands }) => commands.decisions.allowAgain(choice),
  'proposal.solveAgain': (_, { shift }) => shift.rounds.solveAgain(),
  'proposal.cancelSolve': (_, { shift }) => shift.rounds.cancel(),
  'proposal.paths': ({ moves }, { shift }) => moves.map(({ start, ...move }) => shift.routes.pointsOf(move, start)),
  'override.options': ({ of, thorough }, { commands }) => commands.overrides.options(of, thorough),
  'override.price': (choice, { commands }) => commands.overrides.price(choice),
  'override.pin': ({ reason, ...choice }, { commands }) => commands.overrides.pin(choice, reason),
  'override.release': ({ robot }, { commands }) => commands.overrides.release(robot),
  'dispatch.hold': ({ held }, { commands }) => commands.decisions.hold(held),
}
