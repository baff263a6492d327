import { dirname, extname, join } from 'node:path'
import { app, dialog, type BrowserWindow, type MessageBoxOptions } from 'electron'
import { detailOf } from '@shared/errors'
import { message, say, type Language, type Message, type MessageCode } from '@shared/messages'
import { replaceFile } from '../../files/whole-file'

interface Box {
  type: MessageBoxOptions['type']
  text: Message
  details: Message[]
  /** The first is the harmless one, which Enter and Escape give. */
  buttons?: (MessageCode | Message)[]
}

/** The system's own dialogs, in the operator's language. None blocks: dispatch goes on for as long as one stands. */
export class Dialogs {
  private lastFolder?: string

  constructor(
    private readonly language: () => Language,
    private readonly window?: BrowserWindow,
  ) {}

  /** Resolves to the index of the button. */
  async ask({ type, text, details, buttons = ['desktop.ok'] }: Box): Promise<number> {
    const options: MessageBoxOptions = {
      type,
      title: 'Yardmaster',
      message: this.say(text),
      detail: details.map((detail) => this.say(detail)).join('\n\n'),
      buttons: buttons.map((button) => this.say(typeof button === 'string' ? { code: button } : button)),
      defaultId: 0,
      cancelId: 0,
      noLink: true,
    }
    const box = this.window?.isVisible() ? dialog.showMessageBox(this.window, options) : dialog.showMessageBox(options)
    // On Linux the answer waits until something else wakes the process, and before the core runs nothing does.
    const waking = setInterval(() => undefined, 100)
    return (await box.finally(() => clearInterval(waking))).response
  }

  async showFailure(error: unknown): Promise<void> {
    await this.ask({ type: 'error', text: message('desktop.not-done'), details: [detailOf(error)] })
  }

  /** Asks where, writes the file and returns its path; nothing if the person cancels. */
  async save(name: string, content: string | Uint8Array): Promise<string | undefined> {
    const extension = extname(name).slice(1)
    const { canceled, filePath } = await dialog.showSaveDialog(this.window!, {
      title: this.say(message('save.title', { name })),
      defaultPath: join(this.lastFolder ?? app.getPath('documents'), name),
      filters: [{ name: this.say(message('save.type', { type: extension.toUpperCase() })), extensions: [extension] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled) return undefined
    await replaceFile(filePath, (out) => out.write(content))
    this.lastFolder = dirname(filePath)
    return filePath
  }

  async chooseFolder(defaultPath: string | undefined): Promise<string | undefined> {
    const { filePaths } = await dialog.showOpenDialog(this.window!, {
      title: this.say(message('save.choose-folder')),
      defaultPath: defaultPath ?? app.getPath('documents'),
      properties: ['openDirectory', 'createDirectory'],
    })
    return filePaths[0]
  }

  private say(text: Message): string {
    return say(text, this.language())
  }
}
