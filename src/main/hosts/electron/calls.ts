import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron'
import type { Answer } from '@shared/api'
import { message } from '@shared/messages'
import type { Desk } from '../../access/sign-ins'
import { answer } from '../../api/dispatcher'
import type { Core } from '../../app/core'
import { HOME } from './screens'

/** Node gives a custom scheme the origin "null", so the frame is known by its identity and its address. */
export const isFromScreens = ({ senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): boolean =>
  senderFrame !== null && senderFrame === window.webContents.mainFrame && senderFrame.url.startsWith(HOME)

/** Answers the calls of this window's screens, and of nothing else. */
export function answerCalls(window: BrowserWindow, core: Core, desk: Desk, onAnswered?: () => void): void {
  ipcMain.handle('call', async (event, name: unknown, input: unknown, site: unknown): Promise<Answer> => {
    if (!isFromScreens(event, window)) {
      return { ok: false, failure: { kind: 'invalid', message: message('host.wrong-sender') } }
    }
    const result = await answer(core, name, input, site, desk)
    onAnswered?.()
    return result
  })
}
