import { system } from '../access/caller'

/** Stands in for the plant's other systems and for its supervisor. */
export const SIMULATION = system('simulation')
