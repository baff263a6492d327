import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
import { connectToParent } from './child'
import type { ToSolver } from './protocol'

/**
 * The solver process. All work is done in a worker thread that runs the same entry file, so that the main thread is
 * always free to pass on a plan, hear a cancellation, or end with its parent.
 */
export async function runSolverProcess(entry: URL): Promise<void> {
  if (!isMainThread) {
    const { serveRequests } = await import('./worker')
    return serveRequests(parentPort!, workerData as Int32Array)
  }
  const parent = connectToParent()
  const cancelled = new Int32Array(new SharedArrayBuffer(4))
  const worker = new Worker(entry, { workerData: cancelled })
  const end = (): void => void process.kill(process.pid, 'SIGKILL')
  worker.on('message', parent.send).on('error', end).on('exit', end)
  parent.onMessage((data) => {
    const cancel = (data as ToSolver).kind === 'cancel'
    Atomics.store(cancelled, 0, Number(cancel))
    if (!cancel) worker.postMessage(data)
  })
}
