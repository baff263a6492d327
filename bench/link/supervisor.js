// An open console in a process of its own, so that an approval's time includes waiting for a busy core.
import { setTimeout as pause } from 'node:timers/promises'

const { origin, searchParams } = new URL(process.argv[2])
const headers = { authorization: `Bearer ${searchParams.get('token')}`, 'content-type': 'application/json' }

async function call(name, input) {
  const response = await fetch(`${origin}/rpc/${name}`, { method: 'POST', headers, body: JSON.stringify(input) })
  const { ok, value, failure } = await response.json()
  if (!ok) throw new Error(JSON.stringify(failure))
  return value
}

let state

/** Milliseconds from the click to the answer, for a move that was approved. */
async function approveOne() {
  const { id } = await call('task.add', { from: 'S1', to: 'S2' })
  for (;;) {
    // A person clicks at no particular moment of the core's work.
    await pause(100 + 400 * Math.random())
    const move = state?.proposal?.moves.find(({ target, state }) => target === id && state === 'pending')
    if (!move) continue
    const began = performance.now()
    const { decided } = await call('proposal.approve', { moves: [{ robot: move.robot, action: 'task', target: id }] })
    if (decided.length) return performance.now() - began
  }
}

process.on('message', async () => process.send(await approveOne()))
process.on('disconnect', () => process.exit())
for (;;) [state] = await Promise.all([call('console.watch', { after: state?.revision }), pause(250)])
