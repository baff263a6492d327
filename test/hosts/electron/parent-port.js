// Makes a Node child look like a utility process: it has `parentPort`, and no `send`.
import { isMainThread } from 'node:worker_threads'

if (isMainThread && process.send) {
  const send = process.send.bind(process)
  process.send = undefined
  process.parentPort = {
    postMessage: (data) => send({ data }, () => undefined),
    on: (event, listener) => process.on(event, listener),
  }
  // Electron ends its utility processes with the application.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
}
