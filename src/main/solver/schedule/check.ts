import type { RobotSteps, ScheduleRequest, ScheduleStep, StepViolation } from '@shared/schedule'
import type { ClingoResult } from 'clingo-wasm'
import rules from '../../../../encodings/schedule.lp?raw'
import { readProblem } from '../../planning/schedule/problem'
import { brokenStep, type StepRule } from '../../planning/schedule/violations'
import { runClingo } from '../clingo'
import { factsOfSchedule } from './facts'

/** The rules of encodings/schedule.lp that these steps break, in the order of the robots and their steps. */
export async function scheduleViolations(request: ScheduleRequest, given: RobotSteps[]): Promise<StepViolation[]> {
  const problem = readProblem(request)
  const { robots, robotsById, stationIndex, settings } = problem
  const tasks = new Map(request.scenario.tasks.map((task) => [task.id, task]))
  const unknown: StepViolation[] = []
  const steps = robots.map((): ScheduleStep[] => [])
  for (const { robot: id, steps: own } of given) {
    const robot = robotsById.get(id)
    for (const step of own) {
      if (robot && (step.action === 'task' ? tasks : stationIndex).has(step.target)) steps[robot.index].push(step)
      else unknown.push(brokenStep(robot ? 'unknown_target' : 'unknown_robot', id, step, settings))
    }
  }

  const program = `${rules}\n${factsOfSchedule(problem, steps, tasks)}`
  const { lines, messages, refused } = await runClingo(program, '--outf=2 --single-shot')
  if (refused) throw new Error(`clingo: ${messages}`)
  const broken = (JSON.parse(lines.join('')) as ClingoResult).Call[0].Witnesses[0].Value.map((atom) => {
    const [rule, robot, step] = atom.slice('violation('.length, -1).split(',')
    return { rule: rule as StepRule, robot: Number(robot), nth: Number(step) - 1 }
  })
  return unknown.concat(
    broken
      .sort((a, b) => a.robot - b.robot || a.nth - b.nth || a.rule.localeCompare(b.rule))
      .map(({ rule, robot, nth }) => brokenStep(rule, robots[robot].source.id, steps[robot][nth], settings)),
  )
}
