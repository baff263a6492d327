import { contextBridge, ipcRenderer } from 'electron'
import type { Answer, Bridge, MenuCommand } from '@shared/api'

const bridge: Bridge = {
  call: (name, input, site) => ipcRenderer.invoke('call', name, input, site) as Promise<Answer>,
  onMenu: (listener) => void ipcRenderer.on('menu', (_event, command: MenuCommand) => listener(command)),
}

contextBridge.exposeInMainWorld('yardmaster', bridge)
