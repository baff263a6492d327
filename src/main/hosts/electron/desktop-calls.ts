import { shell, type BrowserWindow } from 'electron'
import { z } from 'zod'
import type { Answer } from '@shared/api'
import { detailOf } from '@shared/errors'
import type { Message } from '@shared/messages'
import { isFromScreens } from './calls'
import type { Dialogs } from './dialogs'

/** What the host and the screens leave for each other. */
export interface Notes {
  unsavedSites: string[]
  news: Message[]
}

const file = z.object({ fileName: z.string().regex(/^[^/\\]+\.\w+$/), base64: z.string() })

/** The other end of `DesktopBridge`. */
export function answerDesktopCalls(window: BrowserWindow, dialogs: Dialogs, notes: Notes): void {
  const saved = new Set<string>()
  const handle = <Input>(name: string, schema: z.ZodType<Input>, run: (input: Input) => unknown): void =>
    window.webContents.ipc.handle(name, (event, input) =>
      isFromScreens(event, window) ? run(schema.parse(input)) : undefined,
    )

  handle('save', file, async ({ fileName, base64 }): Promise<Answer> => {
    try {
      const path = await dialogs.save(fileName, Buffer.from(base64, 'base64'))
      if (path) saved.add(path)
      return { ok: true, value: path }
    } catch (error) {
      return { ok: false, failure: { kind: 'unavailable', message: detailOf(error) } }
    }
  })
  handle('showInFolder', z.string(), (path) => saved.has(path) && shell.showItemInFolder(path))
  handle('chooseFolder', z.string().optional(), (current) => dialogs.chooseFolder(current))
  handle('reportUnsaved', z.array(z.string()), (sites) => (notes.unsavedSites = sites))
  handle('takeNews', z.undefined(), () => notes.news.splice(0))
}
