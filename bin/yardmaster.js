#!/usr/bin/env node
// Starts the command line, under the bundled Node where the installed one is too old for clingo and SQLite.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const OLDEST_NODE = 22
const cli = new URL('../out/main/cli.js', import.meta.url)

function fail(text) {
  console.error(`yardmaster: ${text}`)
  process.exit(1)
}

function bundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'))
    return ['node', 'node.exe'].map((name) => join(folder, 'bin', name)).find(existsSync)
  } catch {
    return undefined
  }
}

function startAgainUnder(node) {
  // The IPC channel closes when this process dies, even by SIGKILL, and the child ends with it.
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, YARDMASTER_LAUNCHED: '1' },
  })
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP']
  for (const signal of signals) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(`cannot start ${node}: ${error.message}`))
  child.on('exit', (code, signal) => {
    for (const name of signals) process.removeAllListeners(name)
    if (signal) process.kill(process.pid, signal)
    else process.exit(code)
  })
}

function endWithLauncher() {
  delete process.env.YARDMASTER_LAUNCHED
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  process.channel?.unref()
}

if (!existsSync(cli)) fail('not built yet. Run "npm start" or "npm run build" in the project folder.')

if (Number.parseInt(process.versions.node) >= OLDEST_NODE) {
  if (process.env.YARDMASTER_LAUNCHED) endWithLauncher()
  await import(cli)
} else {
  const node = bundledNode()
  if (!node) {
    fail(
      `needs Node ${OLDEST_NODE} or newer, and this is ${process.versions.node}. ` +
        'Update Node, or install again with optional dependencies and install scripts allowed.',
    )
  }
  startAgainUnder(node)
}
