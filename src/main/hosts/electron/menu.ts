import { Menu, type MenuItemConstructorOptions } from 'electron'
import { SCREENS, type MenuCommand } from '@shared/api'
import { say, type Language, type MessageCode } from '@shared/messages'

export function setMenu(language: Language, send: (command: MenuCommand) => void): void {
  const label = (code: MessageCode): string => say({ code }, language)
  const item = (command: MenuCommand, accelerator?: string): MenuItemConstructorOptions => ({
    id: command,
    label: label(`menu.${command}`),
    accelerator,
    click: () => send(command),
  })
  const separator = { type: 'separator' } as const
  const template: MenuItemConstructorOptions[] = [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    {
      label: label('menu.file'),
      submenu: [item('sign-on', 'CmdOrCtrl+U'), item('export-log', 'CmdOrCtrl+E'), separator, { role: 'quit' }],
    },
    { label: label('menu.edit'), role: 'editMenu' },
    {
      label: label('menu.dispatch'),
      submenu: [
        item('approve-all', 'CmdOrCtrl+Enter'),
        item('toggle-hold', 'CmdOrCtrl+Shift+H'),
        item('add-task', 'CmdOrCtrl+N'),
      ],
    },
    {
      label: label('menu.view'),
      submenu: [
        ...SCREENS.map((screen, index) => item(`show:${screen}`, `CmdOrCtrl+${index + 1}`)),
        separator,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'togglefullscreen' },
      ],
    },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
