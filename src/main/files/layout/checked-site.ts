import { z } from 'zod'
import { parseOrRefuse } from '@shared/faults'
import { siteSchema, type Site } from '@shared/site'
import { refuseIfAny, siteFaults } from '@shared/validate'

const holder = z.object({ site: siteSchema })

/** Whatever a reader makes passes the same checks as the site in a scenario file. */
export function checkedSite(made: unknown): Site {
  const { site } = parseOrRefuse(holder, { site: made })
  refuseIfAny({ site }, siteFaults(site))
  return site
}
