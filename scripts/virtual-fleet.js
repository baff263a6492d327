// A broker and vehicles that we did not write, on loopback: for the demo, the tests and the benchmark.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { Aedes } from 'aedes'
import vda from 'vda-5050-lib'

/** `login`, as `[user, password]`, is then the only one that gets in. */
export async function startBroker({ port = 0, login } = {}) {
  const authenticate = (_, user, password, done) => done(null, user === login[0] && String(password) === login[1])
  const aedes = await Aedes.createBroker(login && { authenticate })
  const server = createServer({ noDelay: true }, aedes.handle).listen(port, '127.0.0.1')
  await once(server, 'listening')
  const address = server.address()
  return {
    aedes,
    port: address.port,
    url: `mqtt://127.0.0.1:${address.port}`,
    async close() {
      server.close()
      await new Promise((resolve) => aedes.close(resolve))
    },
  }
}

/** vda-5050-lib's virtual vehicle, standing where the robot does. It speaks 2.0. */
export async function startVirtualVehicle(transport, { vda5050, x, y, battery, mapId = 'local' }, adapterOptions = {}) {
  const vehicle = new vda.AgvController(
    { manufacturer: vda5050.manufacturer, serialNumber: vda5050.serialNumber },
    { interfaceName: 'uagv', vdaVersion: '2.0.0', transport },
    { agvAdapterType: vda.VirtualAgvAdapter, publishStateInterval: 500, publishVisualizationInterval: 0 },
    {
      initialPosition: { mapId, x, y, theta: 0, lastNodeId: '' },
      initialBatteryCharge: battery,
      ...adapterOptions,
    },
  )
  await vehicle.start()
  return vehicle
}
