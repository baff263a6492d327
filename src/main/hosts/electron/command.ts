import { app } from 'electron'

const flushed = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((resolve) => stream.write('', resolve))

/** Runs a command as Node would: no window, no error box, and an end once it is done. */
export async function runCommand(args: string[], builtFolder: string): Promise<void> {
  process.on('uncaughtException', (error) => {
    console.error(error)
    app.exit(1)
  })
  // Chromium would turn these into an ordinary end with status 0. Listening and leaving off restores what Node does.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined).removeAllListeners(signal)
  app.dock?.hide()
  const { runCommandLine } = await import('../cli/program')
  await runCommandLine([process.execPath, 'yardmaster', ...args], builtFolder)
  await Promise.all([flushed(process.stdout), flushed(process.stderr)])
  app.exit(Number(process.exitCode ?? 0))
}
