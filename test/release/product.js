// Drives a built checkout from outside, so that the recorder and the tests ask a release and today's code alike.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const INPUTS = fileURLToPath(new URL('inputs', import.meta.url))

export class Product {
  constructor(checkout, env = {}) {
    this.launcher = join(checkout, 'bin/yardmaster.js')
    this.options = { cwd: INPUTS, env: { ...process.env, ...env } }
  }

  /** Runs a command among the inputs, to its end. */
  run(...args) {
    return spawnSync(process.execPath, [this.launcher, ...args], { ...this.options, timeout: 100_000 })
  }

  output(...args) {
    const { status, stdout, stderr } = this.run(...args)
    if (status !== 0) throw new Error(`yardmaster ${args.join(' ')} ended with ${status}: ${stderr}`)
    return stdout
  }

  /** Serves a console for as long as `use` takes. */
  async serving(args, use) {
    const child = spawn(process.execPath, [this.launcher, 'serve', '--port', '0', ...args], this.options)
    const exited = once(child, 'exit')
    try {
      return await use(clientOf(await addressOf(child, exited)))
    } finally {
      child.kill()
      await exited
    }
  }
}

function addressOf(child, exited) {
  let output = ''
  child.stderr.on('data', (text) => (output += text))
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const address = (output += text).match(/http:\/\/127\.0\.0\.1:\d+\S*token=\S+(?=\s)/)
      if (address) resolve(new URL(address[0]))
    })
    exited.then(() => reject(new Error(`The console ended: ${output}`)))
  })
}

function clientOf({ origin, searchParams }) {
  async function request(method, path, body, key = searchParams.get('token')) {
    const headers = { authorization: `Bearer ${key}`, ...(body && { 'content-type': 'application/json' }) }
    const response = await fetch(origin + path, { method, headers, body: body && JSON.stringify(body) })
    return { status: response.status, body: await response.json() }
  }

  async function call(name, input = {}) {
    const { body } = await request('POST', `/rpc/${name}`, input)
    if (!body.ok) throw new Error(`${name}: ${JSON.stringify(body)}`)
    return body.value
  }

  return { request, call }
}
