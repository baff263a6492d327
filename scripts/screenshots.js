// Makes the manual's pictures in docs/images, by working a shift on the demo plant.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import upng from '@pdf-lib/upng'
import { launchBrowser, NO_BROWSER } from '../test/support/chromium.ts'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const FOLDER = 'docs/images'
const COLOURS = 128
/** Long enough for the map and the charts to be drawn. */
const SETTLE_MS = 1_500
/** At 60×, an hour of the plant's day. */
const WORK_MS = 60_000

async function addressOf(server) {
  for await (const line of createInterface({ input: server.stdout })) {
    const [address] = line.match(/http:\S+token=\S+/) ?? []
    if (address) return address
  }
  throw new Error('The console did not start.')
}

async function work(page) {
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' }).first()
  const press = (name) => button(name).click()
  const openTab = (name) => page.getByRole('tab', { name }).click()
  const field = (label) => page.getByLabel(label, { exact: true })
  const see = (text) => page.getByText(text).first().waitFor()

  async function shoot(name) {
    await page.mouse.move(0, 0)
    await page.waitForTimeout(SETTLE_MS)
    await page.locator('.notice').first().waitFor({ state: 'detached' })
    const { decode, encode, toRGBA8 } = upng.default
    const picture = decode(await page.screenshot())
    writeFileSync(
      join(FOLDER, `${name}.png`),
      Buffer.from(encode(toRGBA8(picture), picture.width, picture.height, COLOURS)),
    )
    console.log(`${FOLDER}/${name}.png`)
  }

  await see('Proven best')
  await press('Pause')
  await page.getByRole('row').getByText('L07').click()
  await shoot('dispatch')
  await press('Override L07')
  await page.getByRole('dialog').getByText('Charge C3').click()
  await see('Moves that change')
  await shoot('override')
  await press('Cancel')
  await press('Approve all')

  await press('Configure')
  await press('Add slot')
  await shoot('charging')
  await openTab('Layout')
  await press('Rack 3')
  await shoot('layout')
  await openTab('Site rules')
  await press('Add “Two charge at once”')
  await press('Try on the present snapshot')
  await see('Moves that change')
  await page.getByText('Keep two robots apart').scrollIntoViewIfNeeded()
  await shoot('site-rules')
  await press('Discard')

  await openTab('Operations')
  for (const select of await page.getByLabel(/^Approval of/).all()) await select.selectOption('automatic')
  await press('Preview and save…')
  await press('Save')
  await press('60×')
  await page.waitForTimeout(WORK_MS)
  await press('Pause')
  await press('Watch')
  await shoot('watch')
  await press('Log')
  await shoot('log')

  await press('What if')
  await field('Idle level').fill('50')
  await field('More robots').fill('2')
  await press('Compare')
  await see('Mean over the seeds')
  await shoot('what-if')
}

mkdirSync(FOLDER, { recursive: true })
const data = mkdtempSync(join(tmpdir(), 'yardmaster-'))
const options = ['--data', data, '--port', '0', '--operator', 'Early shift']
const server = spawn(process.execPath, ['bin/yardmaster.js', 'serve', ...options], {
  stdio: ['ignore', 'pipe', 'inherit'],
})
const ended = once(server, 'exit')
let browser
try {
  browser = await launchBrowser()
  if (!browser) throw new Error(NO_BROWSER)
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB', colorScheme: 'light' })
  page.setDefaultTimeout(180_000)
  await page.goto(await addressOf(server))
  await work(page)
} finally {
  await browser?.close()
  server.kill()
  await ended
  rmSync(data, { recursive: true })
}
