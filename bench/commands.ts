import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import type { Answer } from '@shared/api'

const BUILT_COMMAND = ['--import', './bench/report-peak.js', 'out/main/cli.js']

const peakIn = (errorOutput: string): number => Number(/peak (\d+)/.exec(errorOutput)![1]) / 1_024

export interface Cost {
  seconds: number
  /** Resident, at the peak. */
  megabytes: number
}

/** Runs the built command line to its end. */
export function costOfCommand(...args: string[]): Cost {
  const start = performance.now()
  const { status, stderr } = spawnSync(process.execPath, [...BUILT_COMMAND, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  if (status !== 0) throw new Error(stderr)
  return { seconds: (performance.now() - start) / 1_000, megabytes: peakIn(stderr) }
}

/** Starts a console for one call. `silence` is the longest that it meanwhile took to answer a trivial one, in seconds. */
export async function costOfCall(data: string, name: string, input: object): Promise<Cost & { silence: number }> {
  const child = spawn(process.execPath, [...BUILT_COMMAND, 'serve', '--port', '0', '--data', data])
  let errorOutput = ''
  child.stderr.on('data', (text) => (errorOutput += text))
  const closed = once(child, 'close')
  const [greeting] = await Promise.race([
    once(child.stdout, 'data'),
    closed.then(() => Promise.reject(new Error(errorOutput))),
  ])
  const { origin, searchParams } = new URL(/http:\S+/.exec(String(greeting))![0])
  const headers = { authorization: `Bearer ${searchParams.get('token')}`, 'content-type': 'application/json' }

  async function secondsOf(method: string, body: Buffer<ArrayBuffer> | string): Promise<number> {
    const start = performance.now()
    const answer = (await (await fetch(`${origin}/rpc/${method}`, { method: 'POST', headers, body })).json()) as Answer
    if (!answer.ok) throw new Error(JSON.stringify(answer.failure))
    return (performance.now() - start) / 1_000
  }

  let [seconds, silence] = [0, 0]
  try {
    await secondsOf('backup.list', '{}')
    const call = secondsOf(name, Buffer.from(JSON.stringify(input)))
    const pause = (): Promise<number> => new Promise((resolve) => setTimeout(resolve, 20, 0))
    while (!seconds) {
      seconds = await Promise.race([call, pause()])
      silence = Math.max(silence, await secondsOf('backup.list', '{}'))
    }
  } finally {
    child.kill()
    await closed
  }
  return { seconds, silence, megabytes: peakIn(errorOutput) }
}
