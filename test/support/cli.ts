import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'
import { afterAll } from 'vitest'

export const BUILT_FOLDER = resolve('out/main')
export const LAUNCHER = resolve('bin/yardmaster.js')

/** Runs the built command line to its end. */
export function yardmaster(...args) {
  return spawnSync(process.execPath, [LAUNCHER, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 100_000 })
}

/** The same, with this on its standard input. */
export function yardmasterGiven(input, ...args) {
  return spawnSync(process.execPath, [LAUNCHER, ...args], { input, encoding: 'utf8', timeout: 100_000 })
}

const running = new Set()

afterAll(() => Promise.all([...running].map((stop) => stop('SIGKILL'))))

/** Starts a console, as in `startConsole('serve', '--port', '0', …)`, and waits for its address. */
export async function startConsole(...args) {
  const child = spawn(process.execPath, [LAUNCHER, ...args], { stdio: ['ignore', 'pipe', 'pipe'] })
  const exited = once(child, 'exit')
  const stop = async (signal = 'SIGTERM') => {
    running.delete(stop)
    child.kill(signal)
    await exited
  }
  running.add(stop)

  let output = ''
  child.stderr.on('data', (text) => (output += text))
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      output += text
      const address = output.match(/https?:\/\/\S*token=\S+(?=\s)/)
      if (address) resolve(address[0])
    })
    exited.then(() => reject(new Error(`The console ended: ${output}`)))
  })
  const { origin, searchParams } = new URL(url)
  const token = searchParams.get('token')

  /** Calls the API as the screens do; a failure is thrown with its `kind` and `detail`. */
  async function call(name, input = {}) {
    const response = await fetch(`${origin}/rpc/${name}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify(input),
    })
    const { ok, value, failure } = await response.json()
    if (ok) return value
    throw Object.assign(new Error(JSON.stringify(failure.message)), { kind: failure.kind, detail: failure.message })
  }

  return { url, origin, token, pid: child.pid, call, stop, output: () => output }
}
