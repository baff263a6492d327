import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { LinkSettings } from '@shared/api/link'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { readBytes } from '../../files/read-bytes'
import { decodeText } from '../../files/text'
import type { LinkFlags } from '../../fleet/vda5050/settings'
import { childrenIn } from './children'
import { Core } from '../../app/core'
import { accessPath, AccessStore } from '../../store/access-store'
import { endpointOf, isLoopback, LOOPBACK, type Endpoint } from '../http/endpoint'
import { serveConsole, type BrowserHost } from '../http/server'
import { Diagnostics } from '../diagnostics'
import { dataFolderOf, systemUser } from '../machine'
import { readCheckedScenario } from './checked-scenario'
import { warn } from './warn'

const USUAL_PORT = 8470

export interface ServeOptions {
  data?: string
  port?: number
  listen?: string
  tlsCert?: string
  tlsKey?: string
  publicName?: string
  scenario?: string
  operator?: string
  autoApprove?: boolean
  mqtt?: string
  mqttCa?: string
  mqttCert?: string
  mqttKey?: string
  mqttClientId?: string
  mqttVersion?: LinkSettings['mqttVersion']
  sendOrders?: boolean
}

function textOf(file: string | undefined): string | undefined {
  try {
    return file === undefined ? undefined : decodeText(readBytes(file))
  } catch (error) {
    throw error instanceof UserError ? new UserError(message('input.at', { place: file!, cause: error.detail })) : error
  }
}

function linkFlagsOf(options: ServeOptions): LinkFlags | undefined {
  const { mqtt: url, sendOrders: sendsOrders = false, mqttClientId: clientId, mqttVersion } = options
  const [certificate, clientCertificate, clientKey] = [options.mqttCa, options.mqttCert, options.mqttKey].map(textOf)
  const given = { certificate, clientCertificate, clientKey, clientId, mqttVersion }
  if (url === undefined && !sendsOrders) {
    if (Object.values(given).some((value) => value !== undefined))
      throw new UserError(message('link.flag-without-broker'))
    return undefined
  }
  // Any user of this computer can read a command line, but not a process's environment.
  const { YARDMASTER_MQTT_PASSWORD: password, YARDMASTER_MQTT_KEY_PASSPHRASE: keyPassphrase } = process.env
  return { url, password: password || undefined, given: { ...given, keyPassphrase }, sendsOrders }
}

function hasAccounts(dataFolder: string): boolean {
  if (!existsSync(accessPath(dataFolder))) return false
  const access = new AccessStore(dataFolder)
  try {
    return access.hasAccounts()
  } finally {
    access.close()
  }
}

function safeEndpointOf(
  { listen = LOOPBACK.address, publicName, tlsCert, tlsKey }: ServeOptions,
  dataFolder: string,
): Endpoint {
  const endpoint = endpointOf({ address: listen, publicName, cert: textOf(tlsCert), key: textOf(tlsKey) })
  if (isLoopback(endpoint)) return endpoint
  const causes = [
    ...(endpoint.tls ? [] : [message('network.needs-tls')]),
    ...(hasAccounts(dataFolder) ? [] : [message('network.needs-account')]),
  ]
  if (causes.length) throw new UserError(message('network.refused', { address: endpoint.address, causes }))
  return endpoint
}

/** Without a port, the usual one or, if that is taken, any. */
async function listenOn(port: number | undefined, start: (port: number) => Promise<BrowserHost>): Promise<BrowserHost> {
  try {
    return await start(port ?? USUAL_PORT)
  } catch (error) {
    if (port === undefined && error instanceof UserError && error.kind === 'conflict') return start(0)
    throw error
  }
}

/** Starts the console for a browser, and prints its address. It ends the process when it is told to stop. */
export async function serve(
  options: ServeOptions,
  builtFolder: string,
  onReady?: (url: string) => unknown,
): Promise<void> {
  // Read first, so that a bad file changes nothing that is stored.
  const scenario = options.scenario === undefined ? undefined : await readCheckedScenario(options.scenario, builtFolder)
  const dataFolder = dataFolderOf(options.data)
  const endpoint = safeEndpointOf(options, dataFolder)
  const token = randomBytes(24).toString('hex')
  const diagnostics = new Diagnostics(dataFolder)
  const core = new Core({
    dataFolder,
    startChild: diagnostics.watching(childrenIn(builtFolder)),
    operator: options.operator?.trim() || systemUser(),
    keepsSignOn: !options.operator?.trim(),
    scenario,
    approvesAll: options.autoApprove,
    onDefect: diagnostics.onDefect,
    linkFlags: linkFlagsOf(options),
  })
  diagnostics.started('browser')
  core.warnings.forEach(warn)
  let host: BrowserHost
  try {
    host = await listenOn(options.port, (port) =>
      serveConsole(core, join(builtFolder, '../renderer'), { ...endpoint, port, token }),
    )
  } catch (error) {
    await core.close()
    throw error
  }
  const { origin } = host
  core.taskApi = { view: () => ({ origin }) }
  core.network = { view: () => ({ origin, isSwitchable: false }) }

  const stopped = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve)
  })
  const url = `${origin}/?token=${token}`
  console.log(`Yardmaster is dispatching. Open ${url}`)
  if (core.desks.hasAccounts) console.log(`People sign in at ${origin}/ and need no token. It opens only the task API.`)
  onReady?.(url)
  await stopped
  await host.close()
  await core.close()
  process.exit(0)
}
