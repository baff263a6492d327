import { FixedOffsetZone, IANAZone, Info, type Zone } from 'luxon'

/** Hours ahead of UTC. IST and CST are left out, since each names several zones. */
const HOURS: Record<string, number> = {
  ...{
    z: 0,
    utc: 0,
    gmt: 0,
    zulu: 0,
    wet: 0,
    west: 1,
    bst: 1,
    cet: 1,
    mez: 1,
    cest: 2,
    mesz: 2,
    eet: 2,
    eest: 3,
    msk: 3,
  },
  ...{
    est: -5,
    edt: -4,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
    sgt: 8,
    hkt: 8,
    jst: 9,
    kst: 9,
    aest: 10,
    aedt: 11,
  },
}
const REGIONS: Record<string, string> = {
  ...{ et: 'America/New_York', eastern: 'America/New_York', ct: 'America/Chicago' },
  ...{ pt: 'America/Los_Angeles', pacific: 'America/Los_Angeles' },
}
const UNCLEAR = /^(ist|cst|ast|gst|central|mountain)$/

const OFFSET = /^([a-z]+)? ?(?:([+\-−–]) ?(\d\d?)(?::?(\d\d))?)? ?h?$/

/** Minutes ahead of UTC for "CET", "+01:00" or "UTC-5", in lower case. */
export function offsetOf(text: string): number | undefined {
  const [, name, sign, hours = 0, minutes = 0] = OFFSET.exec(text) ?? []
  if (name ? !Object.hasOwn(HOURS, name) : !sign) return undefined
  if (Number(hours) > 14 || Number(minutes) > 59) return undefined
  return (name ? HOURS[name] * 60 : 0) + (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes))
}

let cities: Map<string, string> | undefined

/** "Berlin" or "new york", as the names of zones end. */
function zoneOfCity(name: string): string | undefined {
  cities ??= new Map(
    Intl.supportedValuesOf('timeZone').map((zone) => [
      zone.replace(/.*\//, '').replaceAll('_', ' ').toLowerCase(),
      zone,
    ]),
  )
  return cities.get(name)
}

const bare = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/[ -](time|zeit)$/, '')

function zoneNamed(text: string): Zone | undefined {
  const name = bare(text)
  const offset = offsetOf(name)
  if (offset !== undefined) return FixedOffsetZone.instance(offset)
  const region = Object.hasOwn(REGIONS, name) ? REGIONS[name] : /^[a-z]+\/[a-z]/.test(name) ? name : zoneOfCity(name)
  const zone = region === undefined ? undefined : IANAZone.create(region)
  return zone?.isValid ? zone : undefined
}

/** Whether the text names a time zone, be it one that is not clear. */
export const isZone = (text: string): boolean =>
  UNCLEAR.test(bare(text)) || /^(?!TEXT)[A-Z]{2,4}T$/.test(text) || zoneNamed(text) !== undefined

/** People write CET all year. Where that is the site's own winter time, they mean the site's clock. */
export function zoneMeant(text: string, siteZone: string): Zone | undefined {
  const named = zoneNamed(text)
  if (!named || !/^(cet|mez|wet|eet|est|mst|pst|aest)$/.test(bare(text))) return named
  const site = Info.normalizeZone(siteZone)
  const winter = Math.min(...[0, 6].map((month) => site.offset(Date.UTC(2026, month))))
  return winter === named.offset(0) ? site : named
}

const NAMED_AT_END = /[\s_,:(]+(?:in )?((?:utc|gmt) ?[+\-−–] ?[\d:]+|[a-z]+\/[a-z_/]+|[a-z]{3,4})$/i

/** The zone that ends a heading such as "created_utc" or "Due GMT+1", and the words before it. */
export function splitZone(text: string): { rest: string; zone: string } | undefined {
  const spaced = text.replace(/(?<=[a-z])(?=UTC|Utc|GMT)/, ' ')
  const [whole, zone] = NAMED_AT_END.exec(spaced) ?? []
  const isMeant =
    zone &&
    (zone.includes('/') || !/^(west|ist)$/i.test(zone)) &&
    (offsetOf(bare(zone)) !== undefined || UNCLEAR.test(bare(zone)) || (zone.includes('/') && isZone(zone)))
  return isMeant ? { rest: spaced.slice(0, -whole!.length), zone } : undefined
}
