import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { _electron } from 'playwright-core'
import { expect, test } from 'vitest'
import { hasDisplay } from '@main/hosts/machine'
import { scratchFolder } from '../../support/scratch'

// Not by importing `electron`, which would start its download.
const PACKAGE = 'node_modules/electron'
const POINTER = join(PACKAGE, 'path.txt')

test('a real window proposes and approves', async ({ skip }) => {
  skip(!existsSync(POINTER), "Electron's binary is not installed; `npx install-electron` fetches it")
  skip(!hasDisplay() || process.getuid?.() === 0, 'Electron needs a display, and its sandbox does not run as root')
  const executablePath = join(PACKAGE, 'dist', readFileSync(POINTER, 'utf8').trim())
  const app = await _electron.launch({ executablePath, args: ['.', '--lang=en-US', `--data=${scratchFolder()}`] })
  try {
    const page = await app.firstWindow()
    await page.getByText('Proven best').first().waitFor()
    await page.getByRole('button', { name: 'Approve all' }).click()
    const hasOrders = async () =>
      (await window.yardmaster.call('console.watch', {})).value.robots.some(({ order }) => order)
    await expect.poll(() => page.evaluate(hasOrders)).toBe(true)
    expect(await page.evaluate(() => typeof require)).toBe('undefined')
  } finally {
    // Closing the window would ask first.
    app.process().kill()
  }
})
