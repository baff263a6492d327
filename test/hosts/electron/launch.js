// `node launch.js APP-FOLDER [SWITCH…]` starts the built application on the stand-in, as `electron APP-FOLDER` would.
// A test that forks this file acts on the window through messages.
import { readFileSync } from 'node:fs'
import { registerHooks } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { becomeReady, invoke, state } from './stand-in.js'

const standIn = import.meta.resolve('./stand-in.js')
registerHooks({
  resolve: (name, context, next) => (name === 'electron' ? { url: standIn, shortCircuit: true } : next(name, context)),
})

let bridge
state.onLoad = ({ yardmaster }) => {
  bridge = yardmaster
  bridge.onMenu((...values) => process.send?.({ menu: values }))
  // The first thing that the screens do.
  void bridge.call('console.watch', {}).then(() => process.send?.({ loaded: state.window.webContents.mainFrame.url }))
}

function isPrevented(emitter, name) {
  let prevented = false
  emitter.emit(name, { preventDefault: () => (prevented = true) })
  return prevented
}

const menuItems = () => state.menu.flatMap(({ submenu = [] }) => submenu).filter(({ id }) => id)

const actions = {
  call: (name, input) => bridge.call(name, input),
  callFromFrame: (frame, ...values) => invoke(frame, 'call', ...values),
  async fetch(url) {
    const response = await state.protocols[new URL(url).protocol.slice(0, -1)](new Request(url))
    const body = Buffer.from(await response.arrayBuffer())
    return { status: response.status, headers: Object.fromEntries(response.headers), body }
  },
  guards: async () => ({
    ...state.window.options.webPreferences,
    bridge: Object.keys(bridge),
    navigates: !isPrevented(state.window.webContents, 'will-navigate'),
    opens: state.window.openHandler({}).action,
    grants: state.permissions.check() || (await new Promise((grant) => state.permissions.request({}, 'media', grant))),
    keepsAwake: state.keepsAwake,
  }),
  menu: () => menuItems().map(({ id, label, accelerator }) => ({ id, label, accelerator })),
  click: (id) =>
    void menuItems()
      .find((item) => item.id === id)
      .click(),
  close: () => ({
    closed: !isPrevented(state.window, 'close'),
    questions: state.dialogs.map(({ message }) => message),
  }),
  answer(button) {
    const { buttons, answer } = state.dialogs.shift()
    setTimeout(() => answer(buttons.indexOf(button)))
  },
}

process.on('message', async ({ id, action, values }) => process.send({ id, result: await actions[action](...values) }))

const folder = resolve(process.argv[2])
await import(pathToFileURL(join(folder, JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).main)))
// Only now, so that an entry which awaits `whenReady` hangs here as it would in Electron.
becomeReady()
