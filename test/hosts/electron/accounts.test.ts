import { expect, test } from 'vitest'
import { makeCertificate, passwordOf } from '../../access/support'
import { openPage } from '../../support/browser'
import { prepareComputer } from './application'

async function signIn(page) {
  await page.getByLabel('Name').fill('eve')
  await page.getByLabel('Password').fill(passwordOf('eve'))
  await page.keyboard.press('Enter')
  await page.getByRole('navigation').waitFor()
}

test('the window signs in too, serves other computers, and keeps showing alarms once signed out', async (context) => {
  const { cert, key } = makeCertificate(context)
  const { open, npmCommand, data } = await prepareComputer(context)
  const { app, page, call, clickMenu } = await open()
  const holdIsOffered = () => app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('hold').enabled)
  const adding = npmCommand(['user', 'add', 'eve', '--role', 'engineer', '--data', data], { stdio: 'pipe' })
  adding.child.stdin.end(passwordOf('eve'))
  await signIn(page)

  await clickMenu('show:configure')
  await page.getByRole('tab', { name: 'Accounts' }).click()
  await page.getByRole('button', { name: 'Serve the console…' }).click()
  for (const [label, text] of Object.entries({
    'Listen on': '127.0.0.1',
    Port: '0',
    Certificate: cert,
    'Private key': key,
  }))
    await page.getByLabel(label, { exact: true }).fill(text)
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/network.png` })
  await page.getByRole('dialog').getByRole('button', { name: 'Serve the console' }).click()
  const origin = (await page.getByText('The console is served at').innerText()).split(' ').at(-1)
  const browser = await openPage(origin, { ignoreHTTPSErrors: true })
  await signIn(browser)

  await call('station.setClosed', { id: 'C1', closed: true })
  await call('robot.add', { id: 'R3', x: 0, y: 5, battery: 1 })
  await clickMenu('sign-on')
  await page.getByRole('button', { name: 'Sign out' }).click()
  await page.getByLabel('Password').waitFor()
  await page.getByRole('region', { name: 'Alarms' }).getByText(/R3/).first().waitFor()
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/signed-out.png` })
  await expect.poll(holdIsOffered).toBe(false)
  await expect(call('dispatch.hold', { held: true })).rejects.toThrow('signed-out')
  await browser.getByRole('button', { name: 'Hold dispatch' }).click()
  await browser.getByText('Dispatch is held.').first().waitFor()
})
