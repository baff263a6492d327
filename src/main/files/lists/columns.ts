import type { ListField } from '@shared/api/imports'
import type { Site } from '@shared/site'
import type { Heading } from './headings'
import { NOTHING, type Cell, type Row } from './table'

export type Mapping = Partial<Record<ListField, number>>

export interface Match {
  mapping: Mapping
  /** Further columns that fit a field just as well. */
  rivals: Mapping
  /** The fields whose heading has words that are not known, or could mean something else. */
  guessed: ListField[]
}

export interface Column extends Heading {
  index: number
  /** The first cells that hold something. */
  sample: Cell[]
  /** Whether they are mostly stations of the site, where that is known. */
  holdsStations?: boolean
}

const SAMPLE_SIZE = 50

export function columnsOf(headings: Heading[], rows: Row[], site?: Site): Column[] {
  const stations = site && new Set(site.stations.map(({ id }) => id))
  return headings.map((heading, index) => {
    const sample: Cell[] = []
    for (const { cells } of rows) {
      const cell = cells[index]
      if (!cell || cell.text === heading.text || NOTHING.test(cell.text)) continue
      if (sample.push(cell) === SAMPLE_SIZE) break
    }
    const known = stations && sample.filter(({ text }) => stations.has(text)).length
    return { ...heading, index, sample, holdsStations: known === undefined ? undefined : known > sample.length / 2 }
  })
}
