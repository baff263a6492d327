import { fork } from 'node:child_process'

/** A process that computes for the core: a child process under Node, a utility process under Electron. */
export interface Child {
  readonly pid: number | undefined
  send(data: unknown): void
  onMessage(listener: (data: unknown) => void): void
  /** Called once, however the process ends, and also if it never starts. */
  onExit(listener: () => void): void
  kill(): void
}

/** Starts the built file of `src/main/entries` with this name. */
export type StartChild = (entry: string) => Child

export function nodeChildren(builtFolder: string): StartChild {
  return (entry) => {
    const child = fork(`${builtFolder}/${entry}.js`, {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      execArgv: [],
    })
    const ended = new Promise<void>((resolve) => {
      child.on('exit', () => resolve()).on('error', () => resolve())
    })
    return {
      pid: child.pid,
      // A message to a dead child is lost; its exit settles whatever waits for the answer.
      send: (data) => void child.send(data as object, () => undefined),
      onMessage: (listener) => void child.on('message', listener),
      onExit: (listener) => void ended.then(listener),
      kill: () => void child.kill('SIGKILL'),
    }
  }
}

export interface Parent {
  send(data: unknown): void
  onMessage(listener: (data: unknown) => void): void
}

interface UtilityPort {
  postMessage(data: unknown): void
  on(event: 'message', listener: (event: { data: unknown }) => void): void
}

/** The other end of a `Child`, for use inside it. */
export function connectToParent(): Parent {
  const port = (process as { parentPort?: UtilityPort }).parentPort
  if (port) {
    return {
      send: (data) => port.postMessage(data),
      onMessage: (listener) => port.on('message', ({ data }) => listener(data)),
    }
  }
  // Not `exit`, which waits for worker threads that may be deep in a search.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  return {
    send: (data) => void process.send?.(data),
    onMessage: (listener) => void process.on('message', listener),
  }
}
