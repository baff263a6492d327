import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { app } from 'electron'
import { usualDataFolder } from '../machine'

const escaped = (text: string): string => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n')

/** One word of a desktop entry's `Exec`, which is unescaped twice: as a string, and then as a command line. */
const quoted = (word: string): string => escaped(`"${word.replace(/["`$\\]/g, '\\$&')}"`).replaceAll('%', '%%')

/** Whether the system starts this data folder's console when the user logs in. */
export class LoginItem {
  private readonly args: string[]
  /** Electron has no login items on Linux, where they are files. */
  private readonly entry: string

  constructor(dataFolder: string) {
    const isUsual = dataFolder === usualDataFolder()
    this.args = [...(app.isPackaged ? [] : [app.getAppPath()]), ...(isUsual ? [] : [`--data=${dataFolder}`])]
    const name = isUsual ? 'yardmaster' : `yardmaster-${basename(app.getPath('userData'))}`
    this.entry = join(app.getPath('appData'), 'autostart', `${name}.desktop`)
  }

  get isOn(): boolean {
    return process.platform === 'linux'
      ? existsSync(this.entry)
      : app.getLoginItemSettings({ args: this.args }).openAtLogin
  }

  switchTo(on: boolean): void {
    if (process.platform !== 'linux') return app.setLoginItemSettings({ openAtLogin: on, args: this.args })
    if (!on) return rmSync(this.entry, { force: true })
    const command = [process.execPath, ...this.args].map(quoted).join(' ')
    mkdirSync(dirname(this.entry), { recursive: true })
    // With `TryExec` the entry is passed over once the program has been removed.
    const lines = [
      'Type=Application',
      'Name=Yardmaster',
      'Icon=yardmaster',
      `TryExec=${escaped(process.execPath)}`,
      `Exec=${command}`,
    ]
    writeFileSync(this.entry, `[Desktop Entry]\n${lines.join('\n')}\n`)
  }
}
