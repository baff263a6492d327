import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']
const WINDOWS_FOLDERS = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...WINDOWS_FOLDERS.filter(Boolean).flatMap((folder) => [
    join(folder, 'Google/Chrome/Application/chrome.exe'),
    join(folder, 'Microsoft/Edge/Application/msedge.exe'),
  ]),
]

// The browser talks to the console on loopback and to nothing else.
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]

function installedBrowsers() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)))
  return [...onPath, ...USUAL_PLACES].filter((path) => existsSync(path))
}

const launch = (executablePath) => chromium.launch({ executablePath, args: OFFLINE })

export const NO_BROWSER = 'No browser was found. Install Chromium, Chrome or Edge, or name one in CHROMIUM_PATH.'

/** The browser that CHROMIUM_PATH names, else an installed one, else nothing. */
export async function launchBrowser() {
  if (process.env.CHROMIUM_PATH) return launch(process.env.CHROMIUM_PATH)
  for (const path of installedBrowsers()) {
    // Some systems have only a stub under the name, which asks for the real package to be installed.
    const browser = await launch(path).catch(() => undefined)
    if (browser) return browser
  }
  return undefined
}
