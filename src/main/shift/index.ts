// All that code outside this folder may use. The lint rule holds that.
export type { Commands } from './commands'
export { presentScenario, taskOf } from './planning/present-scenario'
export { factsOf } from './plant/robots'
export { logPage, logReport, periodAsked } from './reports/log'
export { Shift } from './shift'
export { whyUnavailable } from './state/availability'
export type { LedgerView, Surroundings } from './state/ledger'
export { addSite, scenarioOfSite, scenarioOfStoredSite } from './state/site-transfer'
