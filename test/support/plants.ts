import { parseScenario } from '@shared/validate'

export const NOW = '2026-03-02T11:10:00Z'

export const transfer = (id, x, y = 0, more = {}) => ({ id, kind: 'transfer', x, y, ...more })
export const charger = (id, x, y = 0, more = {}) => ({ id, kind: 'charger', x, y, ...more })
export const parking = (id, x, y = 0, more = {}) => ({ id, kind: 'parking', x, y, ...more })
export const robot = (id, x, battery = 80, more = {}) => ({ id, x, y: 0, battery, ...more })
export const task = (id, from = 'S1', to = 'S2', more = {}) => ({
  id,
  from,
  to,
  createdAt: '2026-03-02T11:05:00Z',
  ...more,
})

const LINE = [transfer('S1', 10), transfer('S2', 60), charger('C1', 100), parking('P1', 120)]

/** A scenario as a file would hold it; by default a line with two transfer stations, a charger and a parking place. */
export function scenarioFile({ stations = LINE, site = {}, ...rest } = {}) {
  return { version: 1, now: NOW, site: { name: 'Test hall', stations, ...site }, robots: [], tasks: [], ...rest }
}

export const scenario = (parts) => parseScenario(scenarioFile(parts))
