import type { Choice } from '@shared/plan'
import { describeMove } from '../../i18n/words'
import { t } from './texts'

export const bareChoice = ({ robot, action, target }: Choice): Choice => ({ robot, action, target })

export const choiceKey = ({ robot, action, target }: Choice): string => JSON.stringify([robot, action, target])

/** As in "R1 → Charge C1". */
export const describeChoice = (choice: Choice): string => `${choice.robot} → ${describeMove(choice)}`

export const describeChoices = (choices: Choice[]): string =>
  choices.length === 1 ? describeChoice(choices[0]) : t('moves', { count: choices.length })
