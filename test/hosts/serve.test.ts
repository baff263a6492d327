import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { version } from '../../package.json'
import { startConsole, yardmaster } from '../support/cli'
import { robot, scenarioFile, task } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'

const PLANT = scratchFile('plant.json', scenarioFile({ robots: [robot('R1', 0)], tasks: [task('T1')] }))
const serve = (data, ...more) => startConsole('serve', '--port', '0', '--data', data, ...more)
const today = () => new Date().toISOString().slice(0, 10)

function statusOf(origin, path, headers, body) {
  return new Promise((resolve, reject) => {
    const method = body === undefined ? 'GET' : 'POST'
    request(origin, { path, method, headers }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(body)
  })
}

test('the browser host wants its token, its own Host and its own Origin', async () => {
  const { origin, token, call } = await serve(scratchFolder(), '--scenario', PLANT)
  const good = { authorization: `Bearer ${token}`, 'content-type': 'application/json' }
  const post = (headers, body = '{}') => statusOf(origin, '/rpc/site.list', { ...good, ...headers }, body)
  expect(await post({ origin })).toBe(200)
  expect(await post({ authorization: '' })).toBe(401)
  expect(await post({ authorization: `Bearer ${token.slice(1)}0` })).toBe(401)
  expect(await post({ origin: 'http://other.invalid' })).toBe(403)
  expect(await post({ origin: 'null' })).toBe(403)
  expect(await post({ host: `other.invalid:${new URL(origin).port}` })).toBe(403)
  expect(await post({}, '{"cut')).toBe(400)
  expect([403, 404]).toContain(await statusOf(origin, '/../main/cli.js'))
  expect((await fetch(origin)).headers.get('content-security-policy')).toMatch(/^default-src 'none'/)
  await expect(call('constructor')).rejects.toMatchObject({ kind: 'not-found' })
})

describe('a data folder', () => {
  test('takes one console, and `export` beside it', async () => {
    const data = scratchFolder()
    const { call } = await serve(data, '--scenario', PLANT, '--operator', 'night', '--auto-approve')
    expect(yardmaster('serve', '--port', '0', '--data', data)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(data),
    })
    await expect.poll(async () => (await call('console.watch')).tasks[0].state).toBe('assigned')
    expect(yardmaster('export', '--data', data, '--day', today()).stdout).toMatch(
      /\+00:00,R1,task,T1,.*10,approved,Yardmaster/,
    )
  })

  test('finds the site of a scenario that it was served before, after a kill too', async () => {
    const data = scratchFolder()
    const first = await serve(data, '--scenario', PLANT)
    await first.call('task.add', { id: 'T2', from: 'S2', to: 'S1' })
    await first.stop('SIGKILL')
    const { call } = await serve(data, '--scenario', PLANT)
    expect(await call('site.list')).toHaveLength(1)
    expect((await call('console.watch')).tasks).toMatchObject([{ id: 'T1' }, { id: 'T2' }])
  })

  test('is not even made for a scenario that is refused', () => {
    const data = join(scratchFolder(), 'data')
    const bad = scratchFile('bad.json', scenarioFile({ robots: [robot('R1', 0, 140)] }))
    expect(yardmaster('serve', '--data', data, '--scenario', bad).stderr).toMatch(/bad\.json.*R1.*battery/)
    expect(existsSync(data)).toBe(false)
  })

  test('keeps a diagnostic log that rotates, and holds no token', async () => {
    const data = scratchFolder()
    const path = (name) => join(data, 'logs', name)
    mkdirSync(path(''))
    writeFileSync(path('yardmaster.log'), 'earlier\n'.repeat(150_000))
    const { stop, token } = await serve(data)
    await stop()
    const log = readFileSync(path('yardmaster.log'), 'utf8')
    expect(log).toMatch(new RegExp(`^\\d{4}-\\S+ info Yardmaster ${version} started[^]*Stopped with code 0\\s*$`))
    expect(log).not.toContain(token)
    expect(statSync(path('yardmaster.old.log')).size).toBe(1_200_000)
  })
})

test('a port that is taken is named', async () => {
  const { port } = new URL((await serve(scratchFolder())).origin)
  expect(yardmaster('serve', '--data', scratchFolder(), '--port', port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(port),
  })
})

test.each([
  [['export', '--day', '2026-02-30'], /2026-02-30/],
  [['export', '--day', '2026-03-02', '--data', scratchFolder()], /no log/],
  [['export'], /--day/],
  [['solv'], /unknown command "solv"/],
  [['serve', '--port', '70000'], /--port.*65535/],
])('the command line refuses nonsense with its cause (%#)', (args, cause) => {
  expect(yardmaster(...args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(cause) })
})

test('--version and --self-test', () => {
  expect(yardmaster('--version').stdout).toBe(`${version}\n`)
  const { status, stdout } = yardmaster('--browser', '--self-test')
  expect(stdout).toMatch(/^ok +Round: \d+ moves proven best[^]*ok +Database[^]*passed\.\n$/)
  expect(status).toBe(0)
})

test('who signed on stays so after a kill, unless the command names somebody', async () => {
  const data = scratchFolder()
  const first = await serve(data, '--scenario', PLANT)
  await first.call('console.signOn', { operator: 'Night shift' })
  await first.stop('SIGKILL')
  const second = await serve(data)
  expect((await second.call('console.watch')).operator).toBe('Night shift')
  await second.stop()
  expect((await (await serve(data, '--operator', 'Early shift')).call('console.watch')).operator).toBe('Early shift')
})
