import { runClingo } from '../clingo'
import { inTime, type Clock } from '../clock'

export interface Answer {
  /** The `move(R,A,X)` atoms. */
  atoms: string[]
  /** One for each priority, the highest first. Those of site preferences are among them. */
  costs: number[]
}

export interface Search {
  /** The last answer, which is the best. */
  answer: Answer | undefined
  /** The search ran to its end: the answer is a best one, or there is none. */
  complete: boolean
}

const COSTS = 'Optimization: '

/** Fills `lines` with clingo's plain output: each answer on one line, and the verdict on the last. */
async function run(program: string, options: string, clock: Clock, lines: string[]): Promise<void> {
  const { refused, messages } = await runClingo(program, `--verbose=0 --warn=none ${options}`, clock.leftMs(), lines)
  if (refused) throw new Error(`clingo: ${messages}`)
}

/** Has clingo optimise. If time runs out on the way, the answer is the best so far; the next call throws `TimeUp`. */
export async function search(program: string, options: string, clock: Clock): Promise<Search> {
  clock.check()
  const lines: string[] = []
  await inTime(() => run(program, options, clock, lines))
  const last = lines.findLastIndex((line) => line.startsWith(COSTS))
  const answer =
    last > 0
      ? { atoms: lines[last - 1].split(' '), costs: lines[last].slice(COSTS.length).split(' ').map(Number) }
      : undefined
  return { answer, complete: lines.at(-1) === 'OPTIMUM FOUND' || lines.at(-1) === 'UNSATISFIABLE' }
}

/** The atoms that a program without costs shows. Throws `TimeUp`. */
export async function derive(program: string, options: string, clock: Clock): Promise<string[]> {
  clock.check()
  const lines: string[] = []
  await run(program, options, clock, lines)
  return lines.at(-2)?.split(' ') ?? []
}

export const asFacts = (atoms: string[]): string => atoms.map((atom) => `${atom}.`).join('\n')

/** A plan as the `last(R,A,X)` facts of search/start.lp and search/auction.lp. */
export const asLast = (answer: Answer | undefined): string =>
  asFacts(answer?.atoms.map((atom) => atom.replace('move', 'last')) ?? [])
