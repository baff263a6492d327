import { crc32, deflateSync } from 'node:zlib'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

export const PNG_START = Buffer.from('89504e470d0a1a0a', 'hex')

const GAP = String.raw`(?:\s|#[^\r\n]*[\r\n])+`
const HEADER = new RegExp(String.raw`^P([25])${GAP}(\d+)${GAP}(\d+)${GAP}(\d+)\s`)
const WHITE = 255

export const pgmHeader = (bytes: Buffer): RegExpExecArray | null => HEADER.exec(bytes.toString('latin1', 0, 2_000))

function chunk(type: string, data: Buffer): Buffer {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)])
  whole.writeUInt32BE(data.length)
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4)
  return whole
}

/** Each call gives the next pixel, or NaN after the last. */
function pixelsIn(data: Buffer, isText: boolean, brightest: number): () => number {
  if (isText) {
    const numbers = data.toString('latin1').replace(/#.*/g, '').matchAll(/\d+/g)
    return () => Number(numbers.next().value?.[0])
  }
  let place = 0
  return brightest > WHITE ? () => data[place++] * 256 + data[place++] : () => Number(data[place++])
}

/** No browser shows PGM, the format that ROS saves its maps in. */
export function pgmAsPng(bytes: Buffer, inverted: boolean): Buffer {
  const header = pgmHeader(bytes)!
  const [kind, width, height, brightest] = header.slice(1).map(Number)
  const data = bytes.subarray(header[0].length)
  if (!width || !height || !brightest || width * height > data.length)
    throw new UserError(message('map.damaged-picture'))
  const next = pixelsIn(data, kind === 2, brightest)
  // Each row of a PNG begins with a byte for its filter, where 0 is none.
  const rows = Buffer.alloc((width + 1) * height)
  for (let row = 0; row < height; row++) {
    for (let column = 1; column <= width; column++) {
      const grey = Math.min(WHITE, Math.round((next() * WHITE) / brightest))
      if (Number.isNaN(grey)) throw new UserError(message('map.damaged-picture'))
      rows[row * (width + 1) + column] = inverted ? WHITE - grey : grey
    }
  }
  const eightBitGrey = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0])
  eightBitGrey.writeUInt32BE(width, 0)
  eightBitGrey.writeUInt32BE(height, 4)
  return Buffer.concat([
    PNG_START,
    chunk('IHDR', eightBitGrey),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ])
}
