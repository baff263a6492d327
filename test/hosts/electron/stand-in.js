// Takes the place of the `electron` module where Electron's binary is missing. It has only what the host uses,
// throws on anything else, and keeps Electron's rules about order, processes and what may cross a boundary.
import { fork } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'

const ready = Promise.withResolvers()

/** What the tests can see and set. */
export const state = { isReady: false, schemes: [], protocols: {}, handlers: {}, dialogs: [], permissions: {} }

export function becomeReady() {
  state.isReady = true
  ready.resolve()
}

function strict(name, object) {
  const get = (target, key) => {
    if (key in target || typeof key === 'symbol' || key === 'then') return Reflect.get(target, key)
    throw new Error(`The stand-in has no ${name}.${key}`)
  }
  return new Proxy(object, { get })
}

function afterReady(what) {
  if (!state.isReady) throw new Error(`${what} can only be used after the app is ready`)
}

const switchOf = (name) => process.argv.find((argument) => argument.split('=')[0] === `--${name}`)

export const app = strict(
  'app',
  Object.assign(new EventEmitter(), {
    isPackaged: false,
    commandLine: {
      hasSwitch: (name) => switchOf(name) !== undefined,
      getSwitchValue: (name) => switchOf(name)?.slice(name.length + 3) ?? '',
    },
    whenReady: () => ready.promise,
    requestSingleInstanceLock: () => !switchOf('second-instance'),
    getLocale: () => (afterReady('app.getLocale'), 'en-US'),
    exit: (code) => process.exit(code),
  }),
)

export const protocol = strict('protocol', {
  registerSchemesAsPrivileged(schemes) {
    if (state.isReady) throw new Error('Schemes must be registered before the app is ready')
    state.schemes = schemes
  },
  handle(scheme, handler) {
    afterReady('protocol.handle')
    if (state.protocols[scheme]) throw new Error(`${scheme} is handled already`)
    state.protocols[scheme] = handler
  },
})

export const session = strict('session', {
  get defaultSession() {
    afterReady('session')
    return strict('defaultSession', {
      setPermissionRequestHandler: (handler) => (state.permissions.request = handler),
      setPermissionCheckHandler: (handler) => (state.permissions.check = handler),
    })
  },
})

export const ipcMain = strict('ipcMain', {
  handle(channel, handler) {
    if (state.handlers[channel]) throw new Error(`Attempted to register a second handler for '${channel}'`)
    state.handlers[channel] = handler
  },
})

/** Values cross as structured clones, and of an error only its message. */
export async function invoke(senderFrame, channel, ...values) {
  try {
    return structuredClone(await state.handlers[channel]({ senderFrame }, ...structuredClone(values)))
  } catch (error) {
    return Promise.reject(new Error(`Error invoking remote method '${channel}': ${error.message}`))
  }
}

/** A sandboxed preload is one CommonJS file, without Node's globals, that can require `electron` alone. */
function runPreload(path, webContents, ipcRenderer) {
  const world = {}
  const electron = strict('electron', {
    contextBridge: { exposeInMainWorld: (name, api) => (world[name] = api) },
    ipcRenderer: Object.assign(ipcRenderer, { invoke: (...values) => invoke(webContents.mainFrame, ...values) }),
  })
  const require = (name) => {
    if (name === 'electron') return electron
    throw new Error(`module not found: ${name}`)
  }
  runInNewContext(`(function (require, exports) {${readFileSync(path, 'utf8')}\n})`)(require, {})
  return world
}

export class BrowserWindow extends EventEmitter {
  #ipcRenderer = new EventEmitter()

  constructor(options) {
    super()
    afterReady('BrowserWindow')
    this.options = options
    this.webContents = Object.assign(new EventEmitter(), {
      mainFrame: { url: 'about:blank' },
      send: (channel, ...values) => this.#ipcRenderer.emit(channel, { sender: null }, ...structuredClone(values)),
      setWindowOpenHandler: (handler) => (this.openHandler = handler),
    })
    state.window = this
  }

  async loadURL(url) {
    const scheme = new URL(url).protocol.slice(0, -1)
    if (!state.schemes.some((one) => one.scheme === scheme && one.privileges.standard)) {
      throw new Error(`Relative addresses do not resolve under ${scheme}:`)
    }
    const { ok } = await state.protocols[scheme](new Request(url))
    if (!ok) throw new Error(`ERR_FILE_NOT_FOUND loading ${url}`)
    this.webContents.mainFrame.url = url
    state.onLoad(runPreload(this.options.webPreferences.preload, this.webContents, this.#ipcRenderer))
  }
}

export const dialog = strict('dialog', {
  showErrorBox: (title, content) => console.log(`[error box] ${title}: ${content}`),
  showMessageBox(...values) {
    afterReady('dialog')
    return new Promise((resolve) =>
      state.dialogs.push({ ...values.at(-1), answer: (response) => resolve({ response }) }),
    )
  },
})

export const Menu = strict('Menu', {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menu) => (afterReady('Menu'), (state.menu = menu)),
})

export const powerSaveBlocker = strict('powerSaveBlocker', { start: (type) => (state.keepsAwake = type) })

export const utilityProcess = strict('utilityProcess', {
  fork(path) {
    afterReady('utilityProcess')
    const child = Object.assign(new EventEmitter(), { pid: undefined })
    const real = fork(path, {
      execArgv: ['--import', import.meta.resolve('./parent-port.js')],
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    })
    child.postMessage = (data) => void real.send({ data: structuredClone(data) }, () => undefined)
    child.kill = () => child.pid !== undefined && real.kill('SIGTERM')
    real.on('spawn', () => {
      child.pid = real.pid
      child.emit('spawn')
    })
    real.on('message', ({ data }) => child.emit('message', data))
    real.on('exit', (code) => {
      child.pid = undefined
      child.emit('exit', code ?? 0)
    })
    return child
  },
})
