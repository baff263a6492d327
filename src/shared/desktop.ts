import type { Answer } from './api'
import type { Download } from './api/method'
import type { Message } from './messages'

/** `window.desktop` in Electron: what only a desktop application can do for the screens. A browser has none. */
export interface DesktopBridge {
  /** Asks where, and writes the file. The value is its path, or nothing if the person cancelled. */
  save(file: Download): Promise<Answer<string | undefined>>
  /** Only for a path that `save` has returned. */
  showInFolder(path: string): void
  chooseFolder(current: string | undefined): Promise<string | undefined>
  /** The sites whose configuration has unsaved changes, for the question before quitting. */
  reportUnsaved(sites: string[]): void
  /** What went wrong while the screens were away, to be shown once. */
  takeNews(): Promise<Message[]>
}

/** The manual's pages lie here among the screens' files, under both hosts. */
export const MANUAL_FOLDER = 'manual/'
