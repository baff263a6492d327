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
/** At 20×, 40 minutes of the plant's day. */
const WORK_MS = 120_000

async function addressOf(server) {
  for await (const line of createInterface({ input: server.stdout })) {
    const [address] = line.match(/http:\S+token=\S+/) ?? []
    if (address) return address
  }
  throw new Error('The console did not start.')
}

/** Changes how the site is run, past the screens. */
async function runBy(address, change) {
  const { origin, searchParams } = new URL(address)
  async function call(name, input) {
    const headers = { authorization: `Bearer ${searchParams.get('token')}`, 'content-type': 'application/json' }
    const answer = await (
      await fetch(`${origin}/rpc/${name}`, { method: 'POST', headers, body: JSON.stringify(input) })
    ).json()
    if (!answer.ok) throw new Error(`${name}: ${JSON.stringify(answer.failure)}`)
    return answer.value
  }
  const { version, config } = await call('config.get', {})
  await call('config.save', {
    config: { ...config, operations: { ...config.operations, ...change } },
    basedOn: version,
  })
}

function controlsOf(page) {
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

  return { button, press, openTab, field, see, shoot }
}

async function showSchedule(page, address) {
  const { button, press, see, shoot } = controlsOf(page)
  await page.goto(address)
  await press('Approve schedule')
  await press('5×')
  await page.getByText('Rush 3 is not open yet').waitFor({ state: 'detached' })
  await press('Pause')
  await page.waitForTimeout(SETTLE_MS)
  if (await button('Update').isVisible()) await press('Update')
  await button('Update').waitFor({ state: 'detached' })
  await press(/gets Rush/)
  await shoot('schedule')
  await press('Move…')
  await page.keyboard.press('ArrowDown')
  await see('Lateness')
  await shoot('schedule-override')
}

async function showTheRest(page, address) {
  const { press, openTab, field, see, shoot } = controlsOf(page)
  await runBy(address, { planning: 'rounds' })
  await page.goto(address)
  await see('Proven best')
  await press('Pause')
  await page.getByRole('row').getByText('L07').click()
  await shoot('dispatch')
  await press('Override L07')
  await page.getByRole('dialog').getByLabel('Show').selectOption('Charging')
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
  await openTab('Traffic')
  await press(/^Show the \d+ refuges/)
  await shoot('traffic')
  await openTab('Site rules')
  await press('Add “Two charge at once”')
  await press('Try on the present snapshot')
  await see('Moves that change')
  await page.getByText('Keep two robots apart').scrollIntoViewIfNeeded()
  await shoot('site-rules')
  await press('Discard')

  const approval = { task: 'automatic', charge: 'automatic', 'idle-charge': 'automatic', park: 'automatic' }
  await runBy(address, { planning: 'schedule', scheduleApproval: 'automatic', approval })
  await press('20×')
  await page.waitForTimeout(WORK_MS)
  await press('Pause')
  await press('Wall display')
  await shoot('wall')
  await page.keyboard.press('Escape')
  await press('Watch')
  await shoot('watch')
  await openTab('Timeline')
  await shoot('timeline')
  await press('Log')
  await shoot('log')
  await openTab('Schedule log')
  await shoot('schedule-log')

  await runBy(address, { planning: 'rounds' })
  await press('What if')
  await field('Idle level').fill('50')
  await field('More robots').fill('2')
  await press('Compare')
  await see('Mean over the seeds')
  await shoot('what-if')
}

async function onDemoPlant(work) {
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
    const page = await browser.newPage({
      viewport: { width: 1366, height: 768 },
      locale: 'en-GB',
      colorScheme: 'light',
    })
    page.setDefaultTimeout(180_000)
    await work(page, await addressOf(server))
  } finally {
    await browser?.close()
    server.kill()
    await ended
    rmSync(data, { recursive: true })
  }
}

mkdirSync(FOLDER, { recursive: true })
await onDemoPlant(showSchedule)
await onDemoPlant(showTheRest)
