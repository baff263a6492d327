import type { Settings } from '@shared/settings'
import type { Assignment } from '../planning/round/round'
import type { Problem } from './check'
import type { Clock } from './clock'
import { programFor } from './encodings'
import { factsOfMoves, factsOfRound, assignmentsOfAtoms } from './facts'
import { search, startSearcher, tooLargeToSearch } from './search'

/** The best moves that a search found. With `proven`, none are better; if they break a rule, then every plan does. */
export interface Finding {
  assignments: Assignment[]
  proven: boolean
}

/** What worked best in each of the study's two plants. */
const STUDY_OPTIONS: Record<Settings['policy'], { strategy: string; threads: string }> = {
  sequential: { strategy: '--opt-strategy=bb', threads: '-t 4,split' },
  joint: { strategy: '--heuristic=Vsids', threads: '-t 4,compete' },
}

const CORE_GUIDED = ['--opt-strategy=usc,stratify']

/** More pairs of a robot and a target than this cannot fit into a program, and are refused before they are measured. */
const MOST_PAIRS = 50_000

async function solveOrDiagnose(
  problem: Problem,
  facts: string,
  options: string[],
  clock: Clock,
): Promise<Finding | undefined> {
  const { round, rules } = problem
  let found = await search(programFor('solve', facts, rules), options, clock)
  const impossible = found.complete && !found.atoms
  if (impossible) found = await search(programFor('diagnose', facts, rules), CORE_GUIDED, clock)
  return found.atoms && { assignments: assignmentsOfAtoms(round, found.atoms), proven: impossible || found.complete }
}

/** The `asp` engine: clingo alone, on every move. Undefined if it found nothing in time. */
export async function searchRound(problem: Problem, clock: Clock): Promise<Finding | undefined> {
  const { round, rules } = problem
  const { strategy, threads } = STUDY_OPTIONS[round.settings.policy]
  const options = (await startSearcher()) ? [strategy, threads] : [strategy]
  return solveOrDiagnose(problem, factsOfRound(round, rules), options, clock)
}

export function refuseIfTooLarge({ round }: Problem): void {
  const places = round.stations.filter(({ kind }) => kind !== 'transfer').length
  if (round.free.length * (round.tasks.length + places) > MOST_PAIRS) throw tooLargeToSearch()
}

/** clingo among some moves only. `proven` speaks of these. */
export function searchAmong(problem: Problem, assignments: Assignment[], clock: Clock): Promise<Finding | undefined> {
  return solveOrDiagnose(
    problem,
    factsOfMoves(problem.round, 'shortlist', assignments, problem.rules),
    CORE_GUIDED,
    clock,
  )
}
