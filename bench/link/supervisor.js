// An open console in a process of its own, so that an approval's time includes waiting for a busy core.
import { setTimeout as pause } from 'node:timers/promises'
import { signIn } from './desk.js'

const desk = await signIn(JSON.parse(process.argv[2]))

/** Milliseconds from the click to the answer, for a move that was approved. */
async function approveOne() {
  const { id } = await desk.call('task.add', { from: 'S1', to: 'S2' })
  for (;;) {
    // A person clicks at no particular moment of the core's work.
    await pause(100 + 400 * Math.random())
    const move = desk.state?.proposal?.moves.find(({ target, state }) => target === id && state === 'pending')
    if (!move) continue
    const moves = [{ robot: move.robot, action: 'task', target: id }]
    const began = performance.now()
    const { decided } = await desk.call('proposal.approve', { moves })
    if (decided.length) return performance.now() - began
  }
}

process.on('message', async () => process.send(await approveOne()))
process.on('disconnect', () => process.exit())
process.send('ready')
await desk.follow()
