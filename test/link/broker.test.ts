import { expect, test } from 'vitest'
import { testBroker } from '@main/fleet/vda5050/broker'
import { linkSettingsSchema } from '@shared/api/link'
import { openBroker } from './live'

const linkTo = (address) => ({ settings: linkSettingsSchema.parse({ address }), sendsOrders: true })

test('a broker that allows one of the prefixes will do, and one that allows none is named as the cause', async () => {
  const { aedes, url, sent } = await openBroker()
  const allowOnly = (prefix) => (_, subscription, done) =>
    done(null, subscription.topic.startsWith(prefix) ? subscription : null)
  aedes.authorizeSubscribe = allowOnly('uagv/')
  await testBroker(linkTo(url))
  aedes.authorizeSubscribe = allowOnly('other/')
  await expect(testBroker(linkTo(url))).rejects.toThrow('may not read the topics under uagv/v2, vda5050/v3')
  expect(sent).toEqual([])
})

test('TLS to a broker that has none is named as a possible cause', async () => {
  const { url } = await openBroker()
  await expect(testBroker(linkTo(url.replace('mqtt', 'mqtts')))).rejects.toThrow('whether it uses TLS')
})
