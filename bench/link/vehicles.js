// A broker and its vehicles, in a process of their own. A vehicle has done an order as soon as it gets one.
import { startBroker } from '../../scripts/virtual-fleet.js'

const SLICES = 50

const robots = JSON.parse(process.argv[2])
const { aedes, url } = await startBroker()
const vehicles = Array.from({ length: robots.count }, (_, index) => ({
  serialNumber: `R${index}`,
  x: (index % robots.perRow) * robots.spacing,
  y: Math.floor(index / robots.perRow) * robots.spacing,
  headerId: 0,
  order: { orderId: '', lastNodeId: '', lastNodeSequenceId: 0, actionStates: [] },
}))
let [published, slice, isReporting, began] = [0, 0, false, 0]

function report(vehicle) {
  const { serialNumber, x, y, order } = vehicle
  const state = {
    ...{ headerId: vehicle.headerId++, timestamp: new Date().toISOString(), version: '2.1.0' },
    ...{ manufacturer: 'bench', serialNumber, ...order, orderUpdateId: 0, nodeStates: [], edgeStates: [] },
    ...{ driving: false, paused: false, operatingMode: 'AUTOMATIC', loads: [], errors: [] },
    // Never quite the same place twice, so that rounds go on as they do in a plant.
    agvPosition: { x: x + (vehicle.headerId % 2) / 100, y, theta: 0, mapId: 'hall', positionInitialized: true },
    batteryState: { batteryCharge: 80, charging: false },
    safetyState: { eStop: 'NONE', fieldViolation: false },
  }
  published++
  aedes.publish({ topic: `uagv/v2/bench/${serialNumber}/state`, payload: JSON.stringify(state) }, () => undefined)
}

aedes.on('publish', ({ topic, payload }) => {
  if (!topic.endsWith('/order')) return
  const { orderId, serialNumber, nodes } = JSON.parse(payload)
  const vehicle = vehicles[serialNumber.slice(1)]
  const { nodeId: lastNodeId, sequenceId: lastNodeSequenceId } = nodes.at(-1)
  const actionStates = nodes.flatMap(({ actions }) => actions.map((one) => ({ ...one, actionStatus: 'FINISHED' })))
  vehicle.order = { orderId, lastNodeId, lastNodeSequenceId, actionStates }
  report(vehicle)
})

// By the clock and not by the timer's count, so that a busy machine does not lower the rate.
setInterval(() => {
  for (; isReporting && slice < ((performance.now() - began) / 1_000) * SLICES; slice++) {
    for (let index = slice % SLICES; index < vehicles.length; index += SLICES) report(vehicles[index])
  }
}, 1_000 / SLICES)

process.on('message', (reporting) => {
  if (reporting && !isReporting) [slice, began] = [0, performance.now()]
  isReporting = reporting
  process.send(published)
})
process.on('disconnect', () => process.exit())
process.send(url)
