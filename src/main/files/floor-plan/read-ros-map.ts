import { z } from 'zod'
import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { parseOrRefuse } from '@shared/faults'
import { message } from '@shared/messages'
import { floorPlanSchema, type FloorPlan } from '@shared/operations'
import { compact } from '../compact'
import type { ImportRequest } from '../import-request'
import { asNumber, wrapped } from '../layout/facts'
import { refuseOversized } from '../read-bytes'
import { namingFile, OpenQuestion } from '../refusals'
import { scaled } from '../units'
import { quoted } from '../warnings'
import { pgmAsPng, pgmHeader, PNG_START } from './pgm'

const number = z.preprocess(asNumber, z.number())
const mapSchema = z.object({
  image: z.string().min(1),
  /** Metres in a pixel. */
  resolution: z.preprocess(asNumber, z.number().positive()),
  /** Of the lower left corner. The map saver writes `nan` for a yaw that it does not know. */
  origin: z.tuple([number, number], number.catch(0)),
  negate: z.unknown().optional(),
})
export const floorPlanHolder = z.object({ floorPlan: floorPlanSchema })

const WIDTH_IN_PNG = 16

function asPng(content: Uint8Array, inverted: boolean): Buffer {
  refuseOversized(content.length)
  const bytes = Buffer.from(content)
  const png = pgmHeader(bytes) ? pgmAsPng(bytes, inverted) : bytes
  if (!png.subarray(0, PNG_START.length).equals(PNG_START)) throw new UserError(message('map.other-picture'))
  if (png.length < 2 * WIDTH_IN_PNG || !png.includes('IEND')) throw new UserError(message('map.damaged-picture'))
  if (png.length > BOUNDS.pictureBytes)
    throw new UserError(message('file.too-large', { limit: BOUNDS.pictureBytes / 2 ** 20 }))
  return png
}

/** The YAML file of a ROS map says how large its picture is, and where it lies. */
export function readRosMap(yaml: unknown, picture: ImportRequest['picture']): FloorPlan {
  const { image, resolution, origin, negate } = parseOrRefuse(mapSchema, yaml)
  const bytes = namingFile(image, () => picture?.(image))
  if (!bytes) throw new OpenQuestion(message('map.no-picture', { name: quoted(image) }), 'picture')
  const png = namingFile(image, () => asPng(bytes, /^(1|true)$/i.test(String(negate))))
  const [x, y, yaw = 0] = origin
  const floorPlan = compact({
    image: `data:image/png;base64,${png.toString('base64')}`,
    x,
    y,
    widthMetres: scaled(png.readUInt32BE(WIDTH_IN_PNG), resolution),
    rotation: wrapped(yaw) || undefined,
  })
  return parseOrRefuse(floorPlanHolder, { floorPlan }).floorPlan
}
