// Run as root by ../checks/desktop-package.sh, which builds the packages.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { chromium } from 'playwright-core'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { version } from '../../package.json'
import { startDesktop, USER, userFolder } from '../../test/hosts/electron/desktop'
import { LAUNCHER } from '../../test/support/cli'

const built = (ending) =>
  join(
    process.env.PACKAGES,
    readdirSync(process.env.PACKAGES).find((name) => name.endsWith(ending)),
  )
const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 26 })
const install = () => run('dpkg', '--install', built('.deb'))

const ENTRY = '/usr/share/applications/yardmaster.desktop'
/** With neither a display nor Node, and a home that does not exist, as a service has it. */
const BARE = { PATH: '/usr/bin:/bin', HOME: '/nonexistent', LANG: 'C.UTF-8' }

beforeAll(install)

test('brings a menu entry, an icon and a command, stays small, and has its fuses set', async () => {
  expect(readFileSync(ENTRY, 'utf8')).toMatch(/^Exec=yardmaster\nIcon=yardmaster$/m)
  expect(existsSync('/usr/share/icons/hicolor/scalable/apps/yardmaster.svg')).toBe(true)
  expect(statSync('/opt/Yardmaster/chrome-sandbox')).toMatchObject({ uid: 0, mode: 0o104755 })
  expect(run('find', '/opt/Yardmaster', '-perm', '/022', '-not', '-type', 'l')).toBe('')
  const megabytes = Number.parseInt(run('du', '-sb', '/opt/Yardmaster/resources')) / 1e6
  console.log(`Our own files take ${Math.round(megabytes)} MB.`)
  expect(megabytes).toBeLessThan(80)

  const fuses = await getCurrentFuseWire('/opt/Yardmaster/yardmaster-desktop')
  for (const name of [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'GrantFileProtocolExtraPrivileges',
  ]) {
    expect(String.fromCharCode(fuses[FuseV1Options[name]]), name).toBe('0')
  }
})

describe('without a display', () => {
  const folder = userFolder()
  const lines = [
    '--version',
    '--help',
    'help export',
    '--bogus',
    'bogus',
    '--data',
    '--self-test',
    'solve plant.json',
    'solve - --json --engine greedy < plant.json',
    'solve missing.json',
    'schedule plant.json --json --time-limit 0.5 | grep -o \'"checked":[a-z]*\'',
    'simulate plant.json --hours 0.2 --json | cut -c 1-200',
    'convert plant.json | cksum',
    'convert plant.json | head -n 1',
    'export --data data --day 2026-02-30',
    'export --day "$DAY" --format json --data=data',
    '--data data export --day "$DAY" --language de',
    'export --day "$DAY" --data data --format pdf | head -c 5',
    'export --day "$DAY" --data data --format xlsx --out /usr/log.xlsx',
    'restore --data data',
    'restore nothing.db --data data',
    'serve --port 70000',
    'serve --listen 0.0.0.0 --data data',
    'user list --data data',
    'user add ada --role viewer --data "$(mktemp -d)" <<< "a long password"',
  ]
  const day = '2026-03-02'
  beforeAll(() => {
    cpSync('resources/demo-plant.json', join(folder, 'plant.json'))
    cpSync('test/fixtures/database-2.db', join(userFolder(folder, 'data'), 'yardmaster.db'))
  })

  /** Times differ from run to run, and so does what a simulation has done by then. */
  const steady = (text) => text.replace(/[\d.]+(?= ?(ms|kB|rounds))|(?<=Ms":)[\d.]+/g, 'N')
  function outcome(program, line, user) {
    const options = { cwd: folder, env: { ...BARE, DAY: day }, encoding: 'utf8', timeout: 100_000, ...user }
    const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', `${program} ${line}`], options)
    return { status, stdout: steady(stdout), stderr }
  }

  test.for(lines)('`yardmaster %s` does as it does from npm', (line) => {
    const installed = outcome('yardmaster', line, USER)
    expect(installed.stdout + installed.stderr).not.toBe('')
    // Root may write anywhere, but it may be the only one who can read the checkout.
    if (line.includes('/usr/'))
      expect(installed).toMatchObject({ status: 1, stderr: expect.stringContaining('may not write') })
    else expect(installed).toEqual(outcome(`'${process.execPath}' '${LAUNCHER}'`, line))
  })

  test('that is every command', () => {
    const commands = [
      ...outcome('yardmaster', '--help')
        .stdout.split('Commands:')[1]
        .matchAll(/^ {2}(\w+)/gm),
    ]
    expect(
      commands.map(([, name]) => name).filter((name) => !lines.some((line) => line.startsWith(`${name} `))),
    ).toEqual([])
  })

  test('a command that is interrupted ends by that signal, and takes its solver with it', async () => {
    writeFileSync(join(folder, 'endless.lp'), 'n(0). n(X + 1) :- n(X).')
    const args = ['solve', 'plant.json', '--rules', 'endless.lp', '--time-limit', '600']
    const child = spawn('yardmaster', args, { ...USER, cwd: folder, env: BARE, detached: true })
    const group = () => spawnSync('pgrep', ['--pgroup', String(child.pid), '--list-full'], { encoding: 'utf8' }).stdout
    await expect.poll(group).toContain('node.mojom.NodeService')
    child.kill('SIGINT')
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT'])
    await expect.poll(group).not.toContain('NodeService')
  })

  test.for(['SIGTERM', 'SIGINT'])('`serve` dispatches, and ends cleanly on %s', async (signal) => {
    const args = ['serve', '--port', '0', '--data', signal, '--scenario', 'plant.json', '--auto-approve']
    const child = spawn('yardmaster', args, { ...USER, cwd: folder, env: BARE, detached: true })
    onTestFinished(() => child.kill('SIGKILL'))
    let printed = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text))
    await expect.poll(() => printed).toMatch(/^Yardmaster is dispatching\. Open \S+\n$/)
    expect(await (await fetch(/http\S+/.exec(printed)[0])).text()).toContain('<title>Yardmaster')
    const exported = () =>
      outcome('yardmaster', `export --data ${signal} --day $(TZ=Europe/Berlin date +%F)`, USER).stdout
    await expect.poll(exported).toContain(',approved,')
    process.kill(-child.pid, signal)
    expect(await once(child, 'close')).toEqual([0, null])
    expect(printed.split('\n')).toHaveLength(2)
  })
})

test('the archive works wherever it is unpacked', async (context) => {
  const { home, run: runAsUser } = await startDesktop(context)
  const folder = userFolder(home, 'my programs')
  run('tar', '-xzf', built('.tar.gz'), '-C', folder)
  const program = join(folder, `yardmaster-${version}-linux-${process.arch}/yardmaster`)
  expect(await runAsUser(program, '--self-test')).toMatch(/Screens: loaded in a window.*\nThe self-test passed/)
})

test('takes a newcomer from the menu entry to an approved schedule and an exported log, and keeps the data through a reinstall and a removal', async (context) => {
  const { home, env, start, focus, saveAs, xdotool, pressButton } = await startDesktop(context)
  const profile = join(home, '.config/Yardmaster')
  // The entry starts `yardmaster` from the path. This one only adds the port through which the test sees the screens.
  const bin = userFolder(home, 'bin')
  writeFileSync(join(bin, 'yardmaster'), '#!/bin/sh\nexec /usr/bin/yardmaster --remote-debugging-port=0 "$@"\n', {
    mode: 0o755,
  })
  const log = () => readFileSync(join(profile, 'data/logs/yardmaster.log'), 'utf8')

  async function session(work) {
    start('gio', ['launch', ENTRY], { env: { ...env, PATH: `${bin}:${BARE.PATH}` }, stdio: 'ignore' })
    const pid = Number(await xdotool('getwindowpid', await focus(' Yardmaster$')))
    const isRunning = () => existsSync(`/proc/${pid}/exe`)
    onTestFinished(() => isRunning() && process.kill(pid, 'SIGKILL'))
    const [port] = readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n')
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`)
    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo')
    const status = readFileSync(`/proc/${processInfo.find(({ type }) => type === 'renderer').id}/status`, 'utf8')
    expect(status).toMatch(new RegExp(`^Uid:\\s+${USER.uid}\\s[^]*^Seccomp:\\s+2$`, 'm'))

    await work(browser.contexts()[0].pages()[0])
    await focus(' Yardmaster$')
    await xdotool('key', 'ctrl+q')
    await pressButton(1)
    await expect.poll(isRunning).toBe(false)
    expect(log().split('started for').at(-1)).toContain('Stopped with code 0')
  }
  async function exportedApprovals(page, name) {
    await focus(' Yardmaster$')
    await xdotool('key', 'ctrl+e')
    await page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click()
    await saveAs(join(home, name))
    await page.getByText(`Saved ${join(home, name)}`).waitFor()
    return readFileSync(join(home, name), 'utf8')
      .split('\n')
      .filter((row) => row.includes(',approved,'))
  }

  let approvals
  await session(async (page) => {
    await page.getByRole('button', { name: 'Approve schedule' }).click()
    await page.getByRole('log', { name: 'Notices' }).getByText('Done').waitFor()
    approvals = await exportedApprovals(page, 'first.csv')
    expect(approvals.length).toBeGreaterThan(0)
  })
  install()
  await session(async (page) =>
    expect(await exportedApprovals(page, 'second.csv')).toEqual(expect.arrayContaining(approvals)),
  )

  const database = readFileSync(join(profile, 'data/yardmaster.db'))
  run('dpkg', '--purge', 'yardmaster')
  expect(['/opt/Yardmaster', '/usr/bin/yardmaster', ENTRY].filter((path) => existsSync(path))).toEqual([])
  expect(readFileSync(join(profile, 'data/yardmaster.db')).equals(database)).toBe(true)
})
