import { Menu, type MenuItemConstructorOptions as Item, type WebContents } from 'electron'
import { SCREENS, type MenuCommand } from '@shared/api'
import { say, type Language, type MessageCode } from '@shared/messages'

/** What the menus show. They are built anew when it changes. */
export interface MenuState {
  language: Language
  held: boolean
  startsAtLogin: boolean
  /** False for a viewer, and while nobody is signed in. */
  mayDecide: boolean
}

/** All but `send` work without the screens. */
export interface MenuActions {
  send(command: MenuCommand): void
  open(): void
  close(): void
  hold(held: boolean): void
  startAtLogin(on: boolean): void
  zoom(step: -1 | 0 | 1): void
  saveDiagnostics(): void
  about(): void
  quit(): void
}

type Name<Code = MessageCode> = Code extends `menu.${infer Rest}` ? Rest : never

const SEPARATOR: Item = { type: 'separator' }

const labelOf = (name: Name, language: Language): string => say({ code: `menu.${name}` }, language)

const itemsIn =
  (language: Language) =>
  (id: Name, click: () => void, accelerator?: string): Item => ({
    id,
    label: labelOf(id, language),
    click,
    accelerator,
  })

const clipboardItems = (language: Language): Item[] =>
  (['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ id: role, role, label: labelOf(role, language) }))

/** It says which way it goes, so that it is safe to use beside a picture that is stale. */
const holdItem = ({ language, held, mayDecide }: MenuState, { hold }: MenuActions): Item => ({
  ...itemsIn(language)(held ? 'resume' : 'hold', () => hold(!held)),
  enabled: mayDecide,
})

export function applicationMenu(state: MenuState, actions: MenuActions): Menu {
  const { language, startsAtLogin } = state
  const item = itemsIn(language)
  const command = (name: MenuCommand & Name, keys?: string): Item => item(name, () => actions.send(name), keys)
  const taken = new Set<string>()
  function menu(name: Name, submenu: Item[]): Item {
    const label = labelOf(name, language)
    // With Alt, the first letter that no other menu has.
    const letter = [...label].find((each) => !taken.has(each.toLowerCase()))!
    taken.add(letter.toLowerCase())
    return { label: label.replace(letter, `&${letter}`), submenu }
  }
  const alsoBy = (accelerator: string, click: () => void): Item => ({ label: '', visible: false, accelerator, click })
  // The page and `guardKeys` act on these keys themselves.
  const onlyShown = (entry: Item, accelerator: string): Item => ({ ...entry, accelerator, registerAccelerator: false })

  return Menu.buildFromTemplate([
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    menu('file', [
      command('sign-on', 'CmdOrCtrl+U'),
      command('export-log', 'CmdOrCtrl+E'),
      SEPARATOR,
      {
        ...item('start-at-login', () => actions.startAtLogin(!startsAtLogin)),
        type: 'checkbox',
        checked: startsAtLogin,
      },
      SEPARATOR,
      item('close', actions.close, 'CmdOrCtrl+W'),
      item('quit', actions.quit, 'CmdOrCtrl+Q'),
    ]),
    menu('edit', [
      onlyShown(command('undo'), 'CmdOrCtrl+Z'),
      onlyShown(command('redo'), 'CmdOrCtrl+Shift+Z'),
      SEPARATOR,
      ...clipboardItems(language),
    ]),
    menu('dispatch', [
      { ...command('approve-all', 'CmdOrCtrl+Enter'), enabled: state.mayDecide },
      onlyShown(holdItem(state, actions), 'CmdOrCtrl+Shift+H'),
      { ...command('add-task', 'CmdOrCtrl+N'), enabled: state.mayDecide },
    ]),
    menu('view', [
      ...SCREENS.map((screen, index) => command(`show:${screen}`, `CmdOrCtrl+${index + 1}`)),
      SEPARATOR,
      item('zoom-in', () => actions.zoom(1), 'CmdOrCtrl+Plus'),
      item('zoom-out', () => actions.zoom(-1), 'CmdOrCtrl+-'),
      item('zoom-reset', () => actions.zoom(0), 'CmdOrCtrl+0'),
      alsoBy('CmdOrCtrl+=', () => actions.zoom(1)),
      alsoBy('CmdOrCtrl+numadd', () => actions.zoom(1)),
      alsoBy('CmdOrCtrl+numsub', () => actions.zoom(-1)),
      { role: 'togglefullscreen', label: labelOf('togglefullscreen', language) },
    ]),
    menu('help', [
      command('manual', 'F1'),
      item('diagnostics', actions.saveDiagnostics),
      SEPARATOR,
      item('about', actions.about),
    ]),
  ])
}

export function trayMenu(state: MenuState, actions: MenuActions): Menu {
  const item = itemsIn(state.language)
  return Menu.buildFromTemplate([
    item('open', actions.open),
    holdItem(state, actions),
    SEPARATOR,
    item('quit', actions.quit),
  ])
}

/** For a field, and for text that is selected. */
export function addContextMenu(contents: WebContents, language: () => Language): void {
  contents.on('context-menu', (_event, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && !selectionText) return
    const { canCut, canCopy, canPaste, canSelectAll } = editFlags
    const enabled = [canCut, canCopy, canPaste, canSelectAll]
    const items = clipboardItems(language()).map((item, index) => ({ ...item, enabled: enabled[index] }))
    Menu.buildFromTemplate(items.filter(({ role }) => isEditable || role === 'copy')).popup()
  })
}
