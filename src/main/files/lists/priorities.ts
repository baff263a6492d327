import type { ImportOptions } from '@shared/api/imports'
import type { Heading } from './headings'
import { isNumber } from './numbers'
import { dictionary, plain } from './spelling'

// In Yardmaster a larger priority goes first, and 0 is normal.

export type PriorityOrder = NonNullable<ImportOptions['priorityOrder']>

const LEVELS = dictionary({
  '2': 'urgent critical highest veryhigh top rush express emergency immediate asap dringend kritisch höchste sehrhoch eilig eil sofort notfall',
  '1': 'high important hoch hohe wichtig erhöht a',
  '0': 'normal medium standard regular default none mittel mittlere keine b',
  '-1': 'low niedrig niedrige gering c',
  '-2': 'lowest verylow niedrigste sehrniedrig sehrgering',
})

/** Where 1 is the most urgent, this is taken for normal. It is fixed, so that every file gives the same values. */
const NORMAL_RANK = 3
export const fromRank = (rank: number): number => NORMAL_RANK - rank

/** Of "High", "2 - High" or "P2". */
export function priorityOfWord(text: string): number | undefined {
  const rank = /^p(?:rio)? ?(\d)$/i.exec(text)?.[1]
  if (rank) return fromRank(Number(rank))
  const level = LEVELS.get(plain(text.replace(/\d|priorit(y|ät)/gi, '')))
  return level === undefined ? undefined : Number(level)
}

export const isPriority = (text: string): boolean => priorityOfWord(text) !== undefined || isNumber(text)

/** A column such as "Urgent", which holds yes and no. */
export const isRushFlag = ({ concepts }: Heading): boolean => concepts.has('rush') && !concepts.has('priority')

const URGENT = 'high|top|urgent|first|most|best|hoch|höchst|hoechst|dringend|eilig|zuerst|wichtig'
const CALM = 'low|least|last|normal|niedrig|gering|zuletzt'
const NUMBER_THEN_WORD = new RegExp(
  String.raw`(\d+)\W{0,4}(?:(?:is|ist|the|am|die|very|sehr) )*(?:(${URGENT})|${CALM})`,
)
const WORD_THEN_NUMBER = new RegExp(String.raw`(?:(${URGENT})|${CALM})\p{L}*\W{1,4}(\d+)`, 'u')

/** What a heading such as "Priority (1 = highest)" or "Prio, kleinste zuerst" says. */
export function orderIn({ text, concepts }: Heading): PriorityOrder | undefined {
  const lower = text.slice(0, 200).toLowerCase()
  const [before, after] = [NUMBER_THEN_WORD.exec(lower), WORD_THEN_NUMBER.exec(lower)]
  const wordFirst = after && (!before || after.index < before.index)
  const [number, urgent] = wordFirst ? [after[2], after[1]] : [before?.[1], before?.[2]]
  if (number) return Number(number) <= 1 === Boolean(urgent) ? 'smaller-first' : 'larger-first'
  const size = /(small|low|klein|niedrig)|larg|high|big|gr[öo]e?(?:ß|ss)|h[öo]e?(?:her|chst)/.exec(lower)
  if (size) return size[1] ? 'smaller-first' : 'larger-first'
  return concepts.has('rank') ? 'smaller-first' : undefined
}
