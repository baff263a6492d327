import { join } from 'node:path'
import log from 'electron-log/node.js'
import { version } from '../../../package.json'
import type { StartChild } from '../solver/child'

const LARGEST_FILE_BYTES = 2 ** 20

/** The older first. */
export const diagnosticLogs = (dataFolder: string): string[] =>
  ['yardmaster.old.log', 'yardmaster.log'].map((name) => join(dataFolder, 'logs', name))

/** The log for whoever looks into a fault: starts, stops and defects. It keeps one older file, and no plant data. */
export class Diagnostics {
  private readonly logger = log.create({ logId: 'yardmaster' })

  constructor(dataFolder: string) {
    const { console, file } = this.logger.transports
    console.level = false
    // Even at that level the library reports a log that it cannot write here, and a full disk has its own alarm.
    console.writeFn = () => undefined
    // Without a name the library looks for a package.json in the working folder, and writes nothing if there is none.
    file.setAppName('Yardmaster')
    file.resolvePathFn = () => diagnosticLogs(dataFolder)[1]
    file.maxSize = LARGEST_FILE_BYTES
    file.format = '{iso} {level} {text}'
  }

  readonly onDefect = (error: unknown): void => {
    console.error('yardmaster: internal error:', error)
    this.logger.error(error)
  }

  warn(text: string): void {
    this.logger.warn(text)
  }

  /** From here on, whatever ends the process is written down. One promise that nobody awaits does not end it. */
  started(host: 'window' | 'browser'): void {
    const { platform, arch, versions, pid } = process
    const runtime = `Node ${versions.node}${versions.electron ? `, Electron ${versions.electron}` : ''}`
    this.logger.info(`Yardmaster ${version} started for a ${host} as process ${pid} (${runtime}, ${platform} ${arch})`)
    process.on('unhandledRejection', this.onDefect)
    process.on('uncaughtExceptionMonitor', (error) => this.logger.error(error))
    process.on('exit', (code) => this.logger.info(`Stopped with code ${code}`))
  }

  watching(startChild: StartChild): StartChild {
    return (entry) => {
      const child = startChild(entry)
      let { pid } = child
      let [hasAnswered, isEndedByUs] = [false, false]
      // A utility process has an id only between its start and its end.
      child.onMessage(() => {
        if (!hasAnswered) this.logger.info(`The ${entry} runs as process ${(pid = child.pid)}`)
        hasAnswered = true
      })
      child.onExit(() => {
        if (isEndedByUs) this.logger.info(`The ${entry} (process ${pid}) was ended`)
        else this.logger.warn(`The ${entry} (process ${pid}) died`)
      })
      const kill = (): void => {
        isEndedByUs = true
        child.kill()
      }
      return Object.assign(Object.create(child) as typeof child, { kill })
    }
  }
}
