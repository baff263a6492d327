// Does one kind of work on a real data folder until it is killed, and prints a line for each step that has returned.
import { randomUUID } from 'node:crypto'
import { cpSync, renameSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { localPlanner } from '@main/planning/round/local-planner'
import { ManualFleet } from '@main/fleet/manual-fleet'
import { Shift } from '@main/shift/shift'
import { addSite } from '@main/shift/state/site-transfer'
import { DataFolder } from '@main/app/data-folder'
import { robot, scenario, transfer } from '../support/plants'
import { NIGHT, supervised } from '../support/caller'

const [work, path, oldFolder] = process.argv.slice(2)
const acknowledge = (text) => writeSync(1, `${text}\n`)

function openShift() {
  const { store } = new DataFolder(path, Date.now)
  const surroundings = { now: Date.now, newOrderId: randomUUID }
  const site =
    store.site(1) ?? addSite(store, scenario({ robots: [robot('R1', 0), robot('R2', 50)] }), NIGHT, surroundings)
  return supervised(new Shift({ store: site, fleet: new ManualFleet(), surroundings, planner: localPlanner }))
}

const WORK = {
  async approvals() {
    const shift = openShift()
    for (acknowledge('ready'); ;) {
      if (shift.ledger.tasks.size < 4) {
        const added = shift.tasks.add([
          { from: 'S1', to: 'S2' },
          { from: 'S2', to: 'S1' },
        ])
        for (const { task } of added) acknowledge(`added ${task.id}`)
      }
      await shift.step()
      const { decided } = await shift.decisions.approve(
        shift.view().proposal.moves.filter(({ action }) => action === 'task'),
      )
      for (const { target } of decided) acknowledge(`approved ${target}`)
      for (const { robot, id, target } of [...shift.ledger.orders.values()]) {
        shift.jobs.markDone(robot, id)
        acknowledge(`delivered ${target}`)
      }
    }
  },

  imports() {
    const shift = openShift()
    acknowledge('ready')
    for (let batch = 1; batch < 200; batch++) {
      const { config } = shift.ledger
      const ids = (count) => Array.from({ length: count }, (_, index) => `${batch}-${index}`)
      shift.importAll({
        config: {
          ...config,
          site: { ...config.site, stations: [...config.site.stations, transfer(`N${batch}`, batch, 9)] },
        },
        robots: ids(10).map((id) => robot(id, 0)),
        tasks: ids(40).map((id) => ({ id, from: `N${batch}`, to: 'S1' })),
      })
      acknowledge(batch)
    }
  },

  async migrations() {
    acknowledge('ready')
    for (let copy = 1; ; copy++) {
      cpSync(oldFolder, join(path, 'copying'), { recursive: true })
      renameSync(join(path, 'copying'), join(path, `${copy}`))
      const folder = new DataFolder(join(path, `${copy}`), Date.now)
      acknowledge(copy)
      await folder.close()
    }
  },
}

await WORK[work]()
