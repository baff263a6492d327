import { contextBridge, ipcRenderer } from 'electron'
import type { Answer, Bridge, MenuCommand } from '@shared/api'
import type { DesktopBridge } from '@shared/desktop'

const bridge: Bridge = {
  call: (name, input, site) => ipcRenderer.invoke('call', name, input, site) as Promise<Answer>,
  onMenu: (listener) => void ipcRenderer.on('menu', (_event, command: MenuCommand) => listener(command)),
}

const desktop: DesktopBridge = {
  save: (file) => ipcRenderer.invoke('save', file),
  showInFolder: (path) => void ipcRenderer.invoke('showInFolder', path),
  chooseFolder: (current) => ipcRenderer.invoke('chooseFolder', current),
  reportUnsaved: (sites) => void ipcRenderer.invoke('reportUnsaved', sites),
  takeNews: () => ipcRenderer.invoke('takeNews'),
}

contextBridge.exposeInMainWorld('yardmaster', bridge)
contextBridge.exposeInMainWorld('desktop', desktop)
// This shares the screens' thread, so an answer shows that they are not frozen.
ipcRenderer.on('ping', () => ipcRenderer.send('pong'))
