import type { whatIfMethods } from '@shared/api/what-if'
import type { Handlers } from './handlers'

export const whatIfHandlers: Handlers<typeof whatIfMethods> = {
  'whatIf.compare': ({ study, draft }, { site }) => site.whatIf.compare(study, draft),
  'whatIf.suggest': ({ study }, { site }) => site.whatIf.suggest(study),
  'whatIf.study': (_, { site }) => site.whatIf.study,
  'whatIf.cancel': (_, { site }) => site.whatIf.cancel(),
  'whatIf.adopt': (_, { site, commands }) => site.whatIf.adopt(commands),
}
