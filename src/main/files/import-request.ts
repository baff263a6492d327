import type { ImportOptions, ListView } from '@shared/api/imports'
import type { Site } from '@shared/site'

export interface ImportRequest {
  name: string
  bytes: Uint8Array
  options: ImportOptions
  now: number
  /** The site that a list is for. Its time zone, stations and nodes then count. */
  site?: Site
  /** Gives the picture that a ROS map names, if it is at hand. */
  picture?: (name: string) => Uint8Array | undefined
  /** Hears how a list was understood, also when its rows are then refused. */
  onList?: (view: ListView) => void
}
