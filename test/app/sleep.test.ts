import { setTimeout as pause } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { openBroker, scriptedVehicle, serveLive } from '../link/live'
import { tied } from '../link/rig'

test.skipIf(process.platform === 'win32')(
  'after a sleep, a vehicle gets no order on the strength of what it said meanwhile (needs SIGSTOP)',
  async () => {
    const broker = await openBroker()
    const robots = [tied('near', 9), tied('far', 40)]
    const [near] = await Promise.all(robots.map((robot) => scriptedVehicle(broker.url, robot, '2.1')))
    const server = await serveLive({ robots }, '--mqtt', broker.url, '--send-orders', '--auto-approve')
    const heard = async () =>
      (await server.call('console.watch')).robots.filter(({ unavailable }) => !unavailable).map(({ id }) => id)
    await server.call('dispatch.hold', { held: true })
    await expect.poll(heard).toHaveLength(2)

    process.kill(server.pid, 'SIGSTOP')
    const wake = () => process.kill(server.pid, 'SIGCONT')
    onTestFinished(wake)
    // Its states pile up unread, and then it falls silent without its last will.
    await pause(2_000)
    near.client.publish = () => undefined
    await pause(19_000)
    wake()

    await server.api('POST', '/tasks', { id: 'T1', from: 'S1', to: 'S2' })
    await server.call('dispatch.hold', { held: false })
    await server.reaches('T1', 'delivered')
    expect(broker.sent.filter(({ topic }) => topic.endsWith('/near/order'))).toEqual([])
    const { alarms } = await server.call('console.watch')
    expect(alarms.map(({ message }) => message.code)).toContain('alarm.slept')
  },
)
