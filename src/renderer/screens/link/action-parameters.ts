import type { Config } from '@shared/scenario'
import { vehicleActionsSchema, type VehicleActions } from '@shared/site'
import { withProfile } from './profiles'

export const ACTION_TYPES = vehicleActionsSchema.keyType.options
type Parameters = NonNullable<VehicleActions['pick']>

/** Whose parameters: a station's, or a robot type's. A type without a name stands for every type without a profile. */
export interface Owner {
  kind: 'station' | 'type'
  name?: string
}

export function parameterSets({ site, operations }: Config): (Owner & { actions: VehicleActions })[] {
  return [
    ...operations.robotProfiles.flatMap(({ type: name, actions }) =>
      actions ? { kind: 'type' as const, name, actions } : [],
    ),
    ...site.stations.flatMap(({ id: name, actions }) => (actions ? { kind: 'station' as const, name, actions } : [])),
  ]
}

export function withParameters(config: Config, { kind, name }: Owner, actions: VehicleActions | undefined): Config {
  const { site } = config
  if (kind === 'station') {
    const stations = site.stations.map((station) => (station.id === name ? { ...station, actions } : station))
    return { ...config, site: { ...site, stations } }
  }
  return withProfile(config, name, { actions })
}

/** 0.5 and true are a number and a flag. Anything else, and anything in quotes, is text. */
function valueOf(text: string): Parameters[string] {
  try {
    const value: unknown = JSON.parse(text)
    return typeof value === 'object' ? text : (value as Parameters[string])
  } catch {
    return text
  }
}

export function linesOf(parameters: Parameters = {}): string[] {
  return Object.entries(parameters).map(([key, value]) => {
    const isPlain = typeof value === 'string' && /^\S(.*\S)?$/.test(value) && valueOf(value) === value
    return `${key} = ${isPlain ? value : JSON.stringify(value)}`
  })
}

/** Reads one `name = value` a line. `faulty` is the first line that is not, or that may be a number with a comma. */
export function readLines(text: string): { parameters?: Parameters; faulty?: string } {
  const entries: [string, Parameters[string]][] = []
  for (const line of text.split('\n').filter((one) => one.trim())) {
    const [, key, value] = /^\s*([^=\s]+)\s*=\s*(\S.*?)\s*$/.exec(line) ?? []
    if (key === undefined || /^-?\d+,\d+$/.test(value)) return { faulty: line.trim() }
    entries.push([key, valueOf(value)])
  }
  return { parameters: entries.length ? Object.fromEntries(entries) : undefined }
}
