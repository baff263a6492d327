import { Unzip, UnzipInflate, unzipSync } from 'fflate'
import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

/** Small steps, since each may unpack to a thousand times its size before it can be counted. */
const STEP_BYTES = 8 * 1024
const MOST_PARTS = 10_000

const isXml = (name: string): boolean => /\.(xml|rels)$/i.test(name)

export function refuseOversized(bytes: number, parts = 0): void {
  if (bytes <= BOUNDS.fileBytes && parts <= MOST_PARTS) return
  throw new UserError(message('xlsx.too-large', { limit: BOUNDS.fileBytes / 2 ** 20 }))
}

/** The sizes that the archive's directory states. A cut-off file has lost that directory. */
function statedSizes(zip: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>()
  let [bytes, parts] = [0, 0]
  unzipSync(zip, {
    filter({ name, originalSize }) {
      if (isXml(name)) sizes.set(name, originalSize)
      bytes += isXml(name) ? originalSize : 0
      refuseOversized(bytes, ++parts)
      return false
    },
  })
  return sizes
}

/** The stated sizes may be wrong, so what really comes out is counted too. */
function unpackCounting(zip: Uint8Array, sizes: Map<string, number>): Map<string, Buffer> {
  const parts = new Map<string, Buffer>()
  let bytes = 0
  const unzip = new Unzip((file) => {
    if (!sizes.has(file.name)) return
    const chunks: Uint8Array[] = []
    file.ondata = (error, chunk, last) => {
      if (error) throw error
      refuseOversized((bytes += chunk.length))
      chunks.push(chunk)
      if (last) parts.set(file.name, Buffer.concat(chunks))
    }
    file.start()
  })
  unzip.register(UnzipInflate)
  for (let start = 0; start < zip.length; start += STEP_BYTES) {
    unzip.push(zip.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= zip.length)
  }
  return parts
}

/** The XML parts of a workbook, by their paths in lower case. */
export function unpack(zip: Uint8Array): Map<string, Buffer> {
  try {
    const sizes = statedSizes(zip)
    const parts = unpackCounting(zip, sizes)
    if ([...sizes].every(([name, size]) => parts.get(name)?.length === size)) {
      return new Map(Array.from(parts, ([name, part]) => [name.replaceAll('\\', '/').toLowerCase(), part]))
    }
  } catch (error) {
    if (error instanceof UserError) throw error
  }
  throw new UserError(message('xlsx.damaged'))
}

/** Of an archive that has been unpacked without fault. */
export function partNames(zip: Uint8Array): string[] {
  const names: string[] = []
  unzipSync(zip, { filter: ({ name }) => names.push(name) < 0 })
  return names
}
