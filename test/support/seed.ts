import * as fc from 'fast-check'
import { runs } from './runs'

// Property tests repeat exactly; SEED=7 npm test tries other cases. RUNS also scales those that name no count.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), ...runs(100) })
