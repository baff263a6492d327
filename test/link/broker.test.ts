import { expect, test } from 'vitest'
import { testBroker } from '@main/fleet/vda5050/broker'
import { linkSettingsSchema } from '@shared/api/link'
import { say } from '@shared/messages'
import { openBroker } from './live'

const linkTo = (address) => ({ settings: linkSettingsSchema.parse({ address }), sendsOrders: true })

test('a broker that allows one of the prefixes will do, with a warning, and one that allows none is named as the cause', async () => {
  const { aedes, url, sent, asked } = await openBroker()
  const allowOnly = (prefix) => (_, subscription, done) =>
    done(null, subscription.topic.startsWith(prefix) ? subscription : null)
  aedes.authorizeSubscribe = allowOnly('uagv/')
  const { warning } = await testBroker(linkTo(url))
  expect(say(warning)).toMatch(/may not read vda5050\/v3\/\+\/\+\/state/)
  aedes.authorizeSubscribe = allowOnly('other/')
  await expect(testBroker(linkTo(url))).rejects.toThrow('may not read the topics under uagv/v2, vda5050/v3')
  expect([sent, asked]).toEqual([[], []])
})

test('TLS to a broker that has none is named as a possible cause', async () => {
  const { url } = await openBroker()
  await expect(testBroker(linkTo(url.replace('mqtt', 'mqtts')))).rejects.toThrow('whether it uses TLS')
})
