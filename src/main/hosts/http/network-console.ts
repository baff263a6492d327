import type { NetworkSettings, NetworkView } from '@shared/api/access'
import { detailOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Core, NetworkHost } from '../../app/core'
import { endpointOf } from './endpoint'
import { serveConsole, type BrowserHost } from './server'

const SECRET = 'network'
const ALARM = 'network'

interface Saved {
  isOn: boolean
  settings: NetworkSettings
  key: string
}

/** The desktop application's console for other computers. Its settings lie with the secrets, so no restore opens a port. */
export class NetworkConsole implements NetworkHost {
  private host?: BrowserHost
  private fault?: Message
  private turn: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly core: Core,
    private readonly screensFolder: string,
  ) {}

  /** Listens again if it was left switched on. A failure must not keep the window from opening. */
  resume(): Promise<void> {
    return this.inTurn(async () => {
      if (!this.saved?.isOn) return
      try {
        this.host = await this.listen(this.saved)
        this.core.shift.alarms.clear(ALARM)
      } catch (error) {
        const cause = (this.fault = detailOf(error))
        this.core.shift.alarms.raise({ key: ALARM, priority: 'high', message: message('alarm.network', { cause }) })
      }
    })
  }

  view(): NetworkView {
    return { isSwitchable: true, origin: this.host?.origin, settings: this.saved?.settings, fault: this.fault }
  }

  switchOn(asked: NetworkSettings, typedKey: string | undefined): Promise<void> {
    return this.inTurn(async () => {
      const { cert, key } = endpointOf({
        ...asked,
        cert: asked.certificate,
        key: typedKey?.trim() || this.saved?.key,
      }).tls!
      const next = { isOn: true, settings: { ...asked, certificate: cert }, key }
      const before = this.host && this.saved
      await this.stop()
      try {
        this.host = await this.listen(next)
      } catch (error) {
        if (before) this.host = await this.listen(before)
        throw error
      }
      this.save({ ...next, settings: { ...next.settings, port: asked.port || Number(new URL(this.host.origin).port) } })
    })
  }

  switchOff(): Promise<void> {
    return this.inTurn(async () => {
      await this.stop()
      if (this.saved) this.save({ ...this.saved, isOn: false })
    })
  }

  close(): Promise<void> {
    return this.inTurn(() => this.stop())
  }

  private get saved(): Saved | undefined {
    return this.core.folder.access.secret(SECRET)
  }

  private save(saved: Saved): void {
    this.core.folder.access.putSecret(SECRET, saved)
    this.fault = undefined
    this.core.shift.alarms.clear(ALARM)
  }

  private async listen({ settings, key }: Saved): Promise<BrowserHost> {
    if (!this.core.desks.hasAccounts) throw new UserError(message('network.account-first'), 'conflict')
    const endpoint = endpointOf({ ...settings, cert: settings.certificate, key })
    return serveConsole(this.core, this.screensFolder, { ...endpoint, port: settings.port })
  }

  private async stop(): Promise<void> {
    await this.host?.close()
    this.host = undefined
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(work)
    this.turn = done.catch(() => undefined)
    return done
  }
}
