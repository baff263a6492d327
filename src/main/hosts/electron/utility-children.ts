import { join } from 'node:path'
import { utilityProcess } from 'electron'
import type { StartChild } from '../../solver/child'

export function utilityChildren(builtFolder: string): StartChild {
  return (entry) => {
    const child = utilityProcess.fork(join(builtFolder, `${entry}.js`), [], { serviceName: `Yardmaster ${entry}` })
    // `kill` would send SIGTERM, which a process that is deep in a computation may never get round to.
    const end = (): void => {
      try {
        if (child.pid !== undefined) process.kill(child.pid, 'SIGKILL')
      } catch {
        // It has ended by itself.
      }
    }
    return {
      get pid() {
        return child.pid
      },
      send: (data) => child.postMessage(data),
      onMessage: (listener) => void child.on('message', listener),
      onExit: (listener) => void child.once('exit', () => listener()),
      kill: () => (child.pid === undefined ? void child.once('spawn', end) : end()),
    }
  }
}
