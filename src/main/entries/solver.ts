import { runSolverProcess } from '../solver/process'

void runSolverProcess(new URL(import.meta.url))
