import { serveRuns } from '../simulation/runners'

serveRuns()
