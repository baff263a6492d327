import type { PlanDifference } from '@shared/api/review'
import { sameChoice, type Move, type Plan } from '@shared/plan'

const centimetres = ({ moves }: Plan): number =>
  moves.reduce((sum, { distance }) => sum + Math.round(100 * distance), 0)

const served = ({ moves }: Plan): Set<string> =>
  new Set(moves.filter(({ action }) => action === 'task').map(({ target }) => target!))

const sameMove = (a: Move, b: Move): boolean => sameChoice(a, b) && a.reason === b.reason && a.distance === b.distance

export function differenceBetween(before: Plan, after: Plan): PlanDifference {
  const [was, is] = [before, after].map(({ moves }) => new Map(moves.map((move) => [move.robot, move])))
  const changed = [...new Set([...was.keys(), ...is.keys()])]
    .map((robot) => ({ robot, before: was.get(robot), after: is.get(robot) }))
    .filter(({ before, after }) => !before || !after || !sameMove(before, after))
  return {
    status: after.status,
    extraMetres: (centimetres(after) - centimetres(before)) / 100,
    nowWaiting: [...served(before).difference(served(after))],
    nowServed: [...served(after).difference(served(before))],
    changed,
    violations: after.violations,
    warnings: after.warnings,
  }
}
