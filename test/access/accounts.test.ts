import { copyFileSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ACCESS_MIGRATIONS } from '@main/store/migrate'
import { say } from '@shared/messages'
import { fixturePath } from '../store/fixture'
import { yardmaster, yardmasterGiven } from '../support/cli'
import { scratchFolder } from '../support/scratch'
import { addUser, openCore, passwordOf } from './support'

const SIGNED_OUT = { kind: 'signed-out' }
const linesOf = (log) => log().map(({ operator, detail }) => `${operator}: ${say(detail)}`)

describe('signing in', () => {
  test('is asked for once there is an account, of any role, whose maker is signed in with it', async () => {
    const { at } = openCore()
    const [first, other] = [at({}), at({ address: '127.0.0.1' })]
    expect(await other('console.watch')).toMatchObject({ operator: 'night' })
    await first('account.add', { name: ' Jürgen ', role: 'viewer', password: 'p\u00e4ssword' })
    expect(await first('console.watch')).toMatchObject({ operator: 'Jürgen', role: 'viewer' })
    expect(await first('console.signOn', { operator: 'somebody' })).toMatchObject({ code: 'access.has-accounts' })
    expect(await other('console.watch')).toMatchObject(SIGNED_OUT)
    expect(await other('session.signIn', { name: 'JÜRGEN', password: 'pa\u0308ssword' })).toBeUndefined()
  })

  test('takes over from the last person, whose name the log keeps, and whose choices stay their own', async () => {
    const { seat, at, log } = openCore()
    const desk = {}
    const call = await seat('ada', 'supervisor', desk)
    const before = { ...desk }
    await call('console.prefer', { language: 'de' })
    await call('dispatch.hold', { held: true })
    await seat('ben', 'supervisor', desk)
    await call('dispatch.hold', { held: false })
    expect((await call('console.watch')).preferences).toEqual({})
    expect(await at(before)('console.watch')).toMatchObject(SIGNED_OUT)
    expect(linesOf(log).filter((line) => !line.startsWith('set-up'))).toEqual([
      'ada: Signed in as supervisor, from the desktop window',
      expect.stringMatching(/^ada: .*held/),
      'ada: Signed out',
      'ben: Signed in as supervisor, from the desktop window',
      expect.stringMatching(/^ben: .*resumed/),
    ])
  })

  test('with wrong passwords is logged and slowed down, for that name at that computer alone', async () => {
    const { seat, at, log } = openCore()
    await seat('ada', 'supervisor')
    const guess = (name, password, address = '127.0.0.2') => at({ address })('session.signIn', { name, password })
    const answers = await Promise.all(
      ['ada', 'ADA', 'Ada', 'ada', 'ada', 'ada', 'ada'].map((name) => guess(name, 'wrong')),
    )
    expect(answers.filter(({ code }) => code === 'access.wrong-password')).toHaveLength(5)
    expect(await guess('ada', passwordOf('ada'))).toMatchObject({ code: 'access.too-many-tries' })
    expect(await guess('ada', passwordOf('ada'), '127.0.0.3')).toBeUndefined()
    expect(await guess('typed a password here', '')).toMatchObject({ code: 'access.wrong-password' })
    expect(linesOf(log).filter((line) => line === 'Yardmaster: Wrong password for ada, from 127.0.0.2')).toHaveLength(5)
    expect(linesOf(log).join()).not.toContain('typed a password')
  })

  test('outlasts a restart, and ends after half a day unused, or a month for a viewer', async () => {
    const first = openCore()
    const [hers, wall] = [{ address: '127.0.0.1' }, { address: '127.0.0.1' }]
    await first.seat('ada', 'engineer', hers)
    await first.seat('wall', 'viewer', wall)
    await first.close()
    let later = 0
    const { at } = openCore(null, { dataFolder: first.dataFolder, now: () => Date.now() + later * 3_600_000 })
    const roles = () => Promise.all([hers, wall].map(async (desk) => (await at(desk)('console.watch')).role))
    expect(await roles()).toEqual(['engineer', 'viewer'])
    later = 13
    expect(await roles()).toEqual([undefined, 'viewer'])
    later = 32 * 24
    expect(await roles()).toEqual([undefined, undefined])
  })

  test('is not needed for the desktop window to see alarms, and is for a browser', async () => {
    const { core, seat, at } = openCore()
    await seat('ada', 'engineer')
    core.shift.alarms.raise({ key: 'test', priority: 'high', message: { code: 'alarm.unanswered' } })
    expect((await at({})('session.signedOutState')).alarms).toMatchObject([{ key: 'test' }])
    expect(await at({ address: '127.0.0.1' })('session.signedOutState')).toMatchObject(SIGNED_OUT)
  })
})

describe('a sign-in ends at once, even while it waits for news,', () => {
  test.each([
    ['by a new password', ({ eve }) => eve('account.change', { name: 'ada', password: 'another password' })],
    ['by removal', ({ eve }) => eve('account.remove', { name: 'ada' })],
    [
      'by `user password`',
      ({ data }) => yardmasterGiven('another password', 'user', 'password', 'ada', '--data', data),
    ],
    ['by `user remove`', ({ data }) => yardmaster('user', 'remove', 'ada', '--data', data)],
  ])('%s', async (_, end) => {
    const { core, seat, dataFolder: data, log } = openCore()
    const [eve, ada] = [await seat('eve', 'engineer'), await seat('ada', 'supervisor')]
    await expect.poll(() => core.state().solving).toBe(false)
    core.desks.logChanges()
    const waiting = ada('console.watch', { after: core.changes.revision })
    await end({ eve, data })
    expect([await ada('dispatch.hold', { held: true }), await waiting]).toMatchObject([SIGNED_OUT, SIGNED_OUT])
    await expect
      .poll(() => linesOf(log).at(-1))
      .toMatch(/^(eve|.* \(command line\)): (Password of ada changed|Account ada removed)$/)
  })
})

test('an engineer cannot lock the console against engineers, and changes of role count at once', async () => {
  const { seat } = openCore()
  const [eve, ada, elsewhere] = [await seat('eve', 'engineer'), await seat('ada', 'supervisor'), await seat('ada')]
  expect(await eve('account.remove', { name: 'EVE' })).toMatchObject({ code: 'access.own-account' })
  expect(await eve('account.change', { name: 'eve', role: 'viewer' })).toMatchObject({ code: 'access.own-account' })
  await eve('account.change', { name: 'ada', role: 'viewer' })
  expect(await ada('dispatch.hold', { held: true })).toMatchObject({ kind: 'forbidden' })

  const next = 'a newer password'
  expect(await ada('session.changePassword', { present: 'wrong', next })).toMatchObject({ kind: 'invalid' })
  await ada('session.changePassword', { present: passwordOf('ada'), next })
  expect([await ada('console.watch'), await elsewhere('console.watch')]).toMatchObject([
    { operator: 'ada' },
    SIGNED_OUT,
  ])
})

describe('the `user` commands', () => {
  test('add, list and remove, in a file that only its owner can read and that holds no password', () => {
    const data = join(scratchFolder(), 'new')
    expect(yardmaster('user', 'list', '--data', data).stdout).toMatch(/^There are no accounts/)
    expect(existsSync(data)).toBe(false)
    addUser(data, 'wall', 'viewer')
    addUser(data, 'Ada L', 'engineer')
    expect(yardmaster('--data', data, 'user', 'list').stdout).toBe('Ada L  engineer\nwall   viewer\n')
    expect(statSync(join(data, 'access.db')).mode & 0o077).toBe(0)
    expect(readFileSync(join(data, 'access.db'), 'latin1')).not.toContain('the password')
    expect(yardmaster('user', '--data', data, 'remove', 'WALL').stdout).toBe('Removed wall.\n')
  })

  test.each([
    ['no line end', (text) => text],
    ['a Windows line end, and more lines', (text) => `${text}\r\nmore\r\n`],
    ['a byte-order mark', (text) => `\ufeff${text}\n`],
  ])('take a password with %s', async (_, typed) => {
    const dataFolder = scratchFolder()
    yardmasterGiven(typed(passwordOf('ada')), 'user', 'add', 'ada', '--role', 'viewer', '--data', dataFolder)
    await openCore({}, { dataFolder }).seat('ada')
  })

  test('refuse with the cause, and change nothing', () => {
    const data = scratchFolder()
    addUser(data, 'ada', 'viewer')
    for (const [password, args, cause] of [
      ['long enough', ['add', 'ADA', '--role', 'viewer'], /account “ada” already/],
      ['long enough', ['add', 'yardmaster', '--role', 'viewer'], /The log uses the name/],
      ['long enough', ['add', 'task API: MES', '--role', 'viewer'], /The log uses the name/],
      ['long enough', ['add', 'a\nb', '--role', 'viewer'], /no line break/],
      ['long enough', ['add', 'ben', '--role', 'boss'], /viewer, supervisor, engineer/],
      ['long enough', ['add', 'ben'], /--role/],
      ['', ['add', 'ben', '--role', 'viewer'], /8 to 1,?000 characters/],
      ['long enough', ['password', 'ben'], /no account “ben”/],
    ]) {
      const refusal = yardmasterGiven(password, 'user', ...args, '--data', data)
      expect(refusal).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) })
    }
    expect(yardmaster('user', 'list', '--data', data).stdout).toBe('ada  viewer\n')
  })
})

test('a damaged file of accounts keeps the console shut', () => {
  const dataFolder = scratchFolder()
  writeFileSync(join(dataFolder, 'access.db'), 'This is no database, and long enough for SQLite to say so.'.repeat(9))
  expect(() => openCore({}, { dataFolder })).toThrow(/access\.db is damaged/)
})

test.each(ACCESS_MIGRATIONS.map((_, index) => index + 1))('accounts of format %i still sign in', async (format) => {
  const dataFolder = scratchFolder()
  copyFileSync(fixturePath(`access-${format}.db`), join(dataFolder, 'access.db'))
  const call = await openCore({}, { dataFolder }).seat('ada')
  expect(await call('account.list')).toEqual([{ name: 'ada', role: 'engineer' }])
})
