import type { FastifyInstance } from 'fastify'
import { detailOf } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { TaskApiHost, Core } from '../../../app/core'
import { guardedServer, listen, LOOPBACK } from '../endpoint'
import { addTaskApi } from './routes'

const PREFERENCE = 'taskApi'
const ALARM = 'task-api'
/** The browser console's, so that other systems find the API at one address under either host. */
const USUAL = { on: false, port: 8470 }

/** The task API on a port of its own, for the desktop application, which has no server otherwise. Only keys open it. */
export class TaskApiOnOwnPort implements TaskApiHost {
  private wanted: typeof USUAL
  private open?: { server: FastifyInstance; origin: string }
  private fault?: Message
  private turn: Promise<unknown> = Promise.resolve()

  constructor(private readonly core: Core) {
    this.wanted = core.store.preference(PREFERENCE) ?? USUAL
  }

  /** Listens again if it was left switched on. A port that is taken must not keep the console from starting. */
  async resume(): Promise<void> {
    const { alarms } = this.core.shift
    try {
      await this.switchTo(this.wanted.on, this.wanted.port)
    } catch (error) {
      this.fault = detailOf(error)
      alarms.raise({ key: ALARM, priority: 'high', message: message('alarm.task-api', { cause: this.fault }) })
    }
  }

  view(): ReturnType<TaskApiHost['view']> {
    return { origin: this.open?.origin, port: this.wanted.port, fault: this.fault }
  }

  switchTo(on: boolean, port: number): Promise<void> {
    const done = this.turn.then(() => this.switchInTurn(on, port))
    this.turn = done.catch(() => undefined)
    return done
  }

  async close(): Promise<void> {
    await this.turn
    await this.open?.server.close()
  }

  private async switchInTurn(on: boolean, port: number): Promise<void> {
    if (on && this.open && port === this.wanted.port) return
    // The new port opens first, so that a refusal leaves the old one working.
    const [before, next] = [this.open, on ? await this.listenOn(port) : undefined]
    this.open = next
    this.wanted = { on, port: next ? Number(new URL(next.origin).port || 80) : port }
    this.fault = undefined
    await before?.server.close()
    this.core.store.setPreference(PREFERENCE, this.wanted)
    this.core.shift.alarms.clear(ALARM)
  }

  private async listenOn(port: number): Promise<TaskApiOnOwnPort['open']> {
    const server = guardedServer(LOOPBACK)
    await addTaskApi(server, this.core)
    return { server, origin: await listen(server, LOOPBACK, port) }
  }
}
