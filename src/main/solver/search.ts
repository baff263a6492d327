import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import clingo from 'clingo-wasm'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { cancellation, type Clock } from './clock'

// clingo for searching. It ignores its own time limit, so it runs in the package's worker, which can be ended.

/** The package crashes on programs over about 1 MiB, and clingo would not get far with one. */
const LARGEST_PROGRAM = 900_000
const WATCH_MS = 20
const THREADS_START_MS = 10_000

export interface Search {
  /** The shown atoms of the best answer so far. */
  atoms: string[] | undefined
  /** The search ran to its end: the answer is a best one, or there is none. */
  complete: boolean
}

export const tooLargeToSearch = (): UserError => new UserError(message('solver.too-large-for-asp'))

async function start(): Promise<boolean> {
  const giveUp = setTimeout(() => void clingo.restart(), THREADS_START_MS)
  const { Result } = await clingo.run('{ a }.', 0, ['-t 4'])
  clearTimeout(giveUp)
  if (Result === 'SATISFIABLE') return true
  // Given a path, the package loads its single-threaded build.
  await clingo.restart(
    join(dirname(createRequire(import.meta.url).resolve('clingo-wasm/package.json')), 'dist/clingo.wasm'),
  )
  return false
}

let starting: Promise<boolean> | undefined

/** Resolves to whether clingo's threads run here. */
export const startSearcher = (): Promise<boolean> => (starting ??= start())

function stopSearcher(): void {
  starting = clingo.restart().then(start)
  starting.catch(() => (starting = undefined))
}

export async function search(program: string, options: string[], clock: Clock): Promise<Search> {
  if (program.length > LARGEST_PROGRAM) throw tooLargeToSearch()
  await startSearcher()
  let atoms: string[] | undefined
  let stopped = false
  const watch = setInterval(() => {
    if (stopped || (clock.leftMs() > 0 && !clock.isCancelled())) return
    stopped = true
    stopSearcher()
  }, WATCH_MS)
  // Reports of a lower bound come the same way as answers, without a value.
  const result = await clingo.run(program, 0, options, ({ Value }) => (atoms = Value ?? atoms))
  clearInterval(watch)

  if (clock.isCancelled()) throw cancellation()
  if (stopped) return { atoms, complete: false }
  if (result.Result === 'ERROR') {
    stopSearcher()
    throw new Error(`clingo: ${result.Error}`)
  }
  // Streaming may give up without notice; the result lists every answer.
  atoms = result.Call[0].Witnesses?.findLast(({ Value }) => Value)?.Value
  return { atoms, complete: result.Result === 'OPTIMUM FOUND' || result.Result === 'UNSATISFIABLE' }
}
