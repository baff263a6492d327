import { serveFileJobs } from '../api/imports/file-process'

serveFileJobs()
