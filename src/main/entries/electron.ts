import { runApplication } from '../hosts/electron/application'

runApplication(import.meta.dirname)
