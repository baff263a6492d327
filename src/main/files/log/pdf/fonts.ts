import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { inflateSync } from 'node:zlib'
import { create, type Font } from 'fontkit'

const { resolve } = createRequire(import.meta.url)

/** The build puts these in place: see scripts/build/fonts.js. */
const FILES = {
  regular: resolve('#fonts/DejaVuSans.ttf'),
  bold: resolve('#fonts/DejaVuSans-Bold.ttf'),
  chinese: resolve('#fonts/NotoSansHans-Regular.otf'),
  /** Plain to look at, but it has Korean, Thai and every other script of Unicode's basic plane. */
  fallback: resolve('#fonts/unifont-latin-400-normal.woff'),
}
export type FontName = keyof typeof FILES
const FALLBACKS: FontName[] = ['regular', 'chinese', 'fallback']

/** fontkit would unpack a WOFF's whole table of shapes anew for each letter. */
function unpackWoff(woff: Buffer): Buffer {
  const count = woff.readUInt16BE(12)
  const font = Buffer.alloc(woff.readUInt32BE(16))
  woff.copy(font, 0, 4, 8)
  font.writeUInt16BE(count, 4)
  let position = 12 + 16 * count
  for (let index = 0; index < count; index++) {
    const [tag, start, packedLength, length, checksum] = [0, 4, 8, 12, 16].map((field) => {
      return woff.readUInt32BE(44 + 20 * index + field)
    })
    for (const [field, value] of [tag, checksum, position, length].entries()) {
      font.writeUInt32BE(value, 12 + 16 * index + 4 * field)
    }
    const packed = woff.subarray(start, start + packedLength)
    font.set(packedLength < length ? inflateSync(packed) : packed, position)
    position += Math.ceil(length / 4) * 4
  }
  return font
}

/** The fonts of one document, each read when it is first needed. */
export class Fonts {
  private readonly loaded = new Map<FontName, Font>()

  constructor(private readonly document: PDFKit.PDFDocument) {}

  /** `wanted` if it has all of these characters, else another that has. */
  forText(text: string, wanted: FontName): FontName | undefined {
    const has = (name: FontName): boolean =>
      [...text].every((character) => this.load(name).hasGlyphForCodePoint(character.codePointAt(0)!))
    return [wanted, ...FALLBACKS].find(has)
  }

  private load(name: FontName): Font {
    const known = this.loaded.get(name)
    if (known) return known
    const file = readFileSync(FILES[name])
    const bytes = FILES[name].endsWith('.woff') ? unpackWoff(file) : file
    const font = create(bytes) as Font
    this.document.registerFont(name, bytes)
    this.loaded.set(name, font)
    return font
  }
}
