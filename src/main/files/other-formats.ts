import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

// Files that people try and Yardmaster does not read, each known by how it begins.

type Advice = 'list' | 'drawing' | 'graph' | 'picture' | 'archive' | 'document'
type Format = [start: RegExp, name: string, advice: Advice]

/* eslint-disable no-control-regex -- these are the formats' own marks */
/** Matched against bytes, each taken as one character. */
const BINARY: Format[] = [
  [/^%PDF-/, 'PDF', 'document'],
  [/^\{\\rtf/, 'RTF', 'list'],
  [/^AC10\d\d\0/, 'DWG', 'drawing'],
  [/^AutoCAD Binary DXF/, 'DXF', 'drawing'],
  [/^\x89PNG/, 'PNG', 'picture'],
  [/^\xff\xd8\xff/, 'JPEG', 'picture'],
  [/^RIFF.{4}WEBP/s, 'WebP', 'picture'],
  [/^GIF8[79]a/, 'GIF', 'picture'],
  [/^BM.{4}\0{4}/s, 'BMP', 'picture'],
  [/^(II\*\0|MM\0\*)/, 'TIFF', 'picture'],
  [/^P[1-6][\r\n ]+(#|\s*\d+\s+\d+\s)/, 'PGM', 'picture'],
  [/^\x1f\x8b/, 'gzip', 'archive'],
  [/^7z\xbc\xaf/, '7-Zip', 'archive'],
  [/^Rar!\x1a/, 'RAR', 'archive'],
  [/^.{257}ustar[\0 ]/s, 'tar', 'archive'],
  [/^SQLite format 3\0/, 'SQLite', 'list'],
  [/^.{4}Standard (Jet|ACE) DB/s, 'Microsoft Access', 'list'],
  [/^PAR1\x15/, 'Parquet', 'list'],
]
/* eslint-enable no-control-regex */

/** The outermost element, after the declaration and comments. */
const xmlWith = (root: string): RegExp => new RegExp(String.raw`^\s*(<[?!][^>]*>\s*)*<(\w+:)?(${root})[\s>/]`, 'i')

const TEXT: Format[] = [
  [/^\s*(999\n.*\n\s*)*0\nSECTION\n/, 'DXF', 'drawing'],
  [/^ISO-10303-21;/, 'IFC/STEP', 'drawing'],
  [/^MIME-Version:[^]*multipart\/related/i, 'MHTML', 'list'],
  [/^ID;P\w*(;\w+)*\n[A-Z]+;[A-Z]/, 'SYLK', 'list'],
  [/^TABLE\n0,1\n/, 'DIF', 'list'],
  [/^\s*<!DOCTYPE html/i, 'HTML', 'list'],
  [xmlWith('html|head|body|table|meta|style|div'), 'HTML', 'list'],
  [xmlWith('Workbook'), 'Excel 2003 XML', 'list'],
  [xmlWith('svg'), 'SVG', 'drawing'],
  [xmlWith('mxfile'), 'draw.io', 'drawing'],
  [xmlWith('graphml'), 'GraphML', 'graph'],
  [xmlWith('osm'), 'OpenStreetMap', 'graph'],
  [xmlWith('sdf|gazebo'), 'Gazebo SDF', 'graph'],
  [/^\s*\{[^]*"type"\s*:\s*"Feature(Collection)?"/, 'GeoJSON', 'graph'],
]

/** Matched against the names of an archive's parts. */
const ZIPPED: Format[] = [
  [/^xl\/workbook\.bin$/m, 'XLSB', 'list'],
  [/^word\//m, 'Word', 'list'],
  [/^ppt\//m, 'PowerPoint', 'list'],
  [/^visio\//m, 'Visio', 'drawing'],
  [/^index\/document\.iwa$/m, 'Apple Numbers', 'list'],
  [/^mimetype$/m, 'OpenDocument (ODS)', 'list'],
  [/\.(csv|tsv|txt|xlsx|json|lif|ya?ml)$/m, 'ZIP', 'archive'],
]

const LOOKED_AT = 4_000

function refuseIfAmong(formats: Format[], sample: string): void {
  const [, format, advice] = formats.find(([start]) => start.test(sample)) ?? []
  if (format) throw new UserError(message('file.other-format', { format, advice: message(`advice.${advice!}`) }))
}

export const refuseOtherBinary = (bytes: Uint8Array): void =>
  refuseIfAmong(BINARY, Buffer.from(bytes.subarray(0, LOOKED_AT)).toString('latin1'))

export const refuseOtherText = (text: string): void => refuseIfAmong(TEXT, text.slice(0, LOOKED_AT))

/** For an archive that has proved to be no workbook. */
export const refuseOtherArchive = (parts: string[]): void => refuseIfAmong(ZIPPED, parts.join('\n').toLowerCase())
