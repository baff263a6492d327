import { once } from 'node:events'
import { UserError } from '@shared/errors'
import { replaceFile } from '../../files/whole-file'
import type { RunOptions } from '../../simulation/run'

const thousandths = (value: number): number => Math.round(1_000 * value) / 1_000

/** Plays a shift that begins at `start`, and writes its trace as one JSON object a line. */
export async function withTraceFile<Result>(
  path: string,
  start: number,
  play: (options: Pick<RunOptions, 'trace' | 'onStep'>) => Promise<Result>,
): Promise<Result> {
  let played: Promise<Result> | undefined
  const written = replaceFile(path, async (out) => {
    await once(out, 'ready')
    let lines = ''
    played = play({
      trace(time, robot, { x, y, level }, handled) {
        const t = Math.round(time - start) / 1_000
        lines += `${JSON.stringify({ t, robot, x: thousandths(x), y: thousandths(y), level, ...handled })}\n`
      },
      async onStep() {
        if (lines.length < out.writableHighWaterMark) return
        const isTaken = out.write(lines)
        lines = ''
        if (out.errored) throw out.errored
        if (!isTaken) await once(out, 'drain')
      },
    })
    await played
    out.write(lines)
  })
  // A shift that is refused is no fault of the file.
  await written.catch(async (error: unknown) => {
    const cause = await played?.then(undefined, (failure: unknown) => failure)
    throw cause instanceof UserError ? cause : error
  })
  return played!
}
