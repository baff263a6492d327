import { isUtf8 } from 'node:buffer'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { atLine, OpenQuestion } from './refusals'
import type { Warnings } from './warnings'

/** The longer of two marks that begin alike comes first. */
const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4)
  return MARKS.find(([mark]) => start.startsWith(mark))?.[1]
}

/** Without a mark, UTF-16 shows by the zero in every other byte. */
function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 400)
  const [even, odd] = [0, 1].map((side) => start.filter((byte, index) => byte === 0 && index % 2 === side).length)
  if (odd > start.length / 8 && even < odd / 4) return 'utf-16le'
  if (even > start.length / 8 && odd < even / 4) return 'utf-16be'
}

/** An editor that saves in another encoding leaves the declaration as it was, so a claim of Unicode proves nothing. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const name = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1]
  return name && !/^utf/i.test(name) ? name : undefined
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = ''
  for (let position = 0; position + 4 <= bytes.length; position += 4) {
    const code = littleEndian ? bytes.readUInt32LE(position) : bytes.readUInt32BE(position)
    text += code > 0x10ffff ? '\0' : String.fromCodePoint(code)
  }
  return text
}

function decodeAs(encoding: string, bytes: Buffer): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding.endsWith('le'))
  try {
    // As a stream, because Node's short cut for a whole buffer takes Windows-1252 for Latin-1 and loses € and „ “.
    const decoder = new TextDecoder(encoding, { fatal: true })
    return decoder.encoding === 'utf-8'
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch (error) {
    const code = error instanceof RangeError ? 'file.unknown-encoding' : 'file.not-in-encoding'
    throw new OpenQuestion(message(code, { encoding }), 'encoding')
  }
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length

/** As bytes: UTF-8's accented letters, its punctuation, or three of any other script in a row. */
const LIKE_UTF_8 =
  /[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x82][\x80-\xbf]|([\xd0\xd1][\x80-\xbf]|[\xe3-\xed][\x80-\xbf]{2}){3}/
/** As bytes: what Windows-1252 leaves unassigned, more accents in a row than any Western word has, or Japanese kana. */
const UNLIKE_WESTERN = /[\x81\x8d\x8f\x90\x9d]|([\xa1-\xff])(?!\1)[\xa1-\xff]{4}|(?:\x83[\x40-\x96]|\x82[\x9f-\xf1]){2}/
const GERMAN_LETTERS = /[äöüÄÖÜß]/g

/** Windows-1252 takes any bytes, so it must be ruled out by what the text would look like. */
function refuseUnlessWestern(bytes: Buffer): void {
  const text = bytes.toString('latin1')
  const inUtf8 = LIKE_UTF_8.exec(text)
  if (inUtf8) {
    const line = lineAt(text, inUtf8.index)
    const decoded = bytes.toString('utf8')
    const other = lineAt(decoded, decoded.indexOf('\uFFFD'))
    throw new OpenQuestion(message('file.mixed-encodings', { line, other }), 'encoding')
  }
  const rest = text.replace(GERMAN_LETTERS, '')
  const foreign = UNLIKE_WESTERN.exec(rest)
  if (!foreign) return
  throw new OpenQuestion(atLine(lineAt(rest, foreign.index), message('file.foreign-encoding')), 'encoding')
}

function encodingOf(bytes: Buffer, warnings?: Warnings): string {
  const evident = wideEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : declaredEncoding(bytes))
  if (evident) return evident
  if (bytes.subarray(0, -1).includes(0)) throw new UserError(message('file.not-text'))
  refuseUnlessWestern(bytes)
  warnings?.add(message('file.guessed-encoding'))
  return 'windows-1252'
}

/** Text that was copied from a chat or a wiki may still have its code fence. Its lines keep their numbers. */
function withoutFence(text: string): string {
  const opening = /^\s*```\w*$/m.exec(text.slice(0, 100))
  if (opening?.index !== 0) return text
  return text
    .replace(/```\w*/, '')
    .trimEnd()
    .replace(/\n```$/, '')
}

/** The text of a file, whatever wrote it. A byte-order mark outranks `encoding`. Every line ends in `\n`. */
export function decodeText(content: Uint8Array, warnings?: Warnings, encoding?: string): string {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength)
  const decoded = decodeAs(markedEncoding(bytes) ?? encoding ?? encodingOf(bytes, warnings), bytes)
  // Old tools end a file with Ctrl-Z or pad it with zeros.
  let end = decoded.length
  while (end > 0 && '\0\x1a'.includes(decoded[end - 1])) end--
  const text = decoded.slice(0, end).replace(/^\uFEFF+/, '')
  if (text.includes('\0')) throw new UserError(atLine(lineAt(text, text.indexOf('\0')), message('file.zero-byte')))
  return withoutFence(text.replace(/\r\r?\n|\r/g, '\n'))
}
