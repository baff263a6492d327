import type { Scenario } from '@shared/scenario'
import { withPreset } from '@shared/settings'
import { parseScenario } from '@shared/validate'
import demoPlant from '../../../resources/demo-plant.json?raw'

/** The demo plant under the recommended settings, with its tasks as old at `now` as they are in its file. */
export function demoPlantAt(now: number): Scenario {
  const scenario = parseScenario(JSON.parse(demoPlant))
  const moved = (time: string): string => new Date(Date.parse(time) - Date.parse(scenario.now) + now).toISOString()
  return {
    ...scenario,
    now: moved(scenario.now),
    settings: withPreset('recommended', scenario.settings),
    tasks: scenario.tasks.map((task) => ({
      ...task,
      createdAt: moved(task.createdAt),
      notBefore: task.notBefore && moved(task.notBefore),
      dueAt: task.dueAt && moved(task.dueAt),
    })),
  }
}
