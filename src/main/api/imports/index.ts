import { ROWS_SHOWN, type FileToImport, type importMethods } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { listTemplate } from '../../files/lists/templates'
import { LOG_MEDIA_TYPES } from '../../files/log'
import { at } from '../../files/refusals'
import { fileName } from '../../files/file-name'
import type { Call, Handlers } from '../handlers'
import { formOf, recall, remember } from './answers'
import { inFileProcess, type Reading } from './file-process'
import { intakeOf, type Intake } from './intake'

/** A larger layout is previewed by its numbers alone. */
const MOST_NODES_DRAWN = 20_000

async function read(
  { name, base64, picture, options, into }: FileToImport,
  { shift: { ledger }, core }: Call,
): Promise<Reading> {
  const { site } = ledger.config
  // A list is checked against stations and nodes. The edges, the bulk of a site, need not travel.
  const context =
    into === 'new'
      ? { options: { timeZone: site.timeZone, ...options } }
      : { options, site: { ...site, routes: site.routes && { nodes: site.routes.nodes, edges: [] } } }
  const reading = await inFileProcess(core.options.startChild, 'read', {
    name,
    base64,
    picture,
    now: ledger.now(),
    ...context,
  })
  await core.settled()
  if (core.shift.ledger !== ledger) throw new UserError(message('import.site-changed'), 'conflict')
  return reading
}

async function examine(file: FileToImport, call: Call): Promise<Reading & { intake?: Intake }> {
  const { imported, list, refusal } = await read(file, call)
  if (!imported) return { list, refusal }
  try {
    return { list, imported, intake: await intakeOf(file, imported, list, call) }
  } catch (error) {
    if (!(error instanceof UserError) || error.kind === 'forbidden') throw error
    return { list, imported, refusal: { message: at(file.name, error.detail) } }
  }
}

export const importHandlers: Handlers<typeof importMethods> = {
  'import.preview': async (file, call) => {
    const { intake, ...reading } = await examine(file, call)
    const { list, refusal, imported } = reading
    const form = Object.keys(file.options).length ? undefined : formOf(reading)
    const site = intake?.site
    const isDrawn = site && (site.routes?.nodes.length ?? 0) <= MOST_NODES_DRAWN
    return {
      list,
      refusal,
      summary: intake?.summary,
      layout: isDrawn ? { stations: site.stations, routes: site.routes } : undefined,
      floorPlan: imported?.floorPlan,
      entries: list?.kind && imported && { [list.kind]: imported[list.kind]?.slice(0, ROWS_SHOWN) },
      form: form === undefined ? undefined : { key: form, options: recall(call.core.store, form) },
    }
  },
  'import.apply': async ({ site, form, ...file }, call) => {
    if (site !== undefined && site !== call.site.id) throw new UserError(message('import.site-changed'), 'conflict')
    const { intake, refusal } = await examine(file, call)
    if (!intake) throw new UserError(refusal!.message)
    await intake.carryOut()
    if (form) remember(call.core.store, form, file.options)
    return intake.summary
  },
  'import.template': ({ kind, format, language }) => ({
    fileName: fileName([kind], format),
    mediaType: LOG_MEDIA_TYPES[format],
    base64: listTemplate(kind, format, language).toString('base64'),
  }),
  'site.exportLif': async (_, { shift, core }) => {
    const { config, robots } = shift.ledger
    const fleetTypes = [...new Set([...robots.values()].flatMap(({ type }) => type ?? []))]
    const input = { site: config.site, now: core.now(), fleetTypes }
    const { base64, warnings } = await inFileProcess(core.options.startChild, 'writeLif', input)
    return {
      download: { fileName: fileName([config.site.name], 'lif.json'), mediaType: 'application/json', base64 },
      warnings,
    }
  },
}
