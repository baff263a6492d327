import { profileOf, type RobotProfile } from '@shared/operations'
import type { Config } from '@shared/scenario'

/** A type's first profile starts from the one that has applied to it, so that its speed stays what it was. */
export function withProfile(config: Config, type: string | undefined, change: Partial<RobotProfile>): Config {
  const { operations } = config
  const profile = { ...profileOf(operations, type), type, ...change }
  const index = operations.robotProfiles.findIndex((known) => known.type === type)
  const robotProfiles =
    index < 0 ? [...operations.robotProfiles, profile] : operations.robotProfiles.with(index, profile)
  return { ...config, operations: { ...operations, robotProfiles } }
}
