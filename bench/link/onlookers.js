// Further consoles, which are opened and closed on request.
import { setPriority } from 'node:os'
import { setTimeout as pause } from 'node:timers/promises'
import { signIn } from './desk.js'

const { count, ...account } = JSON.parse(process.argv[2])
const desks = []
while (desks.length < count) desks.push(await signIn(account))
// In a plant they run on other computers, and take no processor from the core.
setPriority(19)

let following = []
process.on('message', async (areOpen) => {
  for (const desk of desks) desk.isOpen = false
  await Promise.all(following)
  following = areOpen ? desks.map((desk, index) => pause(index * 13).then(desk.follow)) : []
  await pause(count * 13)
  process.send(areOpen)
})
process.on('disconnect', () => process.exit())
process.send('ready')
