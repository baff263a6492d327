import { homedir, userInfo } from 'node:os'
import { join, resolve } from 'node:path'

/** The same folder for the window, the browser and the command line, unless one is named. */
export function dataFolderOf(named: string | undefined): string {
  const chosen = named ?? process.env.YARDMASTER_DATA
  return chosen ? resolve(chosen) : usualDataFolder()
}

export function usualDataFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env
  const byPlatform: Partial<Record<NodeJS.Platform, string>> = {
    win32: APPDATA ?? join(homedir(), 'AppData', 'Roaming'),
    darwin: join(homedir(), 'Library', 'Application Support'),
  }
  return join(byPlatform[process.platform] ?? (XDG_CONFIG_HOME || join(homedir(), '.config')), 'Yardmaster', 'data')
}

export function systemUser(): string {
  try {
    return userInfo().username
  } catch {
    // In a container the user may have a number and no name.
    return process.env.USER || process.env.USERNAME || 'operator'
  }
}

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
