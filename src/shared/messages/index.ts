import { accessMessages } from './access'
import { alarmMessages } from './alarms'
import { consoleMessages } from './console'
import { desktopMessages } from './desktop'
import { explanationMessages } from './explanations'
import { fileMessages } from './files'
import { inputMessages } from './input'
import { layoutMessages } from './layouts'
import { linkMessages } from './link'
import { listMessages } from './lists'
import { logMessages } from './log'
import { logWordMessages } from './log-words'
import { reportMessages } from './report'
import { scheduleMessages } from './schedule'
import { screenMessages } from './screen'
import { scheduleRuleMessages } from './schedule-rules'
import { settingMessages } from './settings'
import { shiftMessages } from './shift'
import { simulationMessages } from './simulation'
import { solverMessages } from './solver'
import { trafficMessages } from './traffic'
import { violationMessages } from './violations'

// The core speaks in codes with parameters; whoever shows one picks the language.
// The log stores them, so a code that has been released keeps its parameters and is never removed.

export const LANGUAGES = ['en', 'de'] as const
export type Language = (typeof LANGUAGES)[number]

const CATALOGUE = {
  ...accessMessages,
  ...alarmMessages,
  ...consoleMessages,
  ...desktopMessages,
  ...explanationMessages,
  ...fileMessages,
  ...inputMessages,
  ...layoutMessages,
  ...linkMessages,
  ...listMessages,
  ...logMessages,
  ...logWordMessages,
  ...reportMessages,
  ...scheduleMessages,
  ...screenMessages,
  ...scheduleRuleMessages,
  ...settingMessages,
  ...shiftMessages,
  ...simulationMessages,
  ...solverMessages,
  ...trafficMessages,
  ...violationMessages,
} satisfies Record<string, Text>

export type MessageCode = keyof typeof CATALOGUE

/** Numbers are shown the language's way, with at most two decimals. Lists are joined with semicolons. */
export type Parameter = string | number | Message | Message[]

export interface Message {
  code: MessageCode
  params?: Record<string, Parameter>
}

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never
type NamesOf<Code extends MessageCode> = Placeholders<(typeof CATALOGUE)[Code]['en']>

export type CodeWith<Name> = { [Code in MessageCode]: Name extends NamesOf<Code> ? Code : never }[MessageCode]

export function message<Code extends MessageCode>(
  code: Code,
  ...[params]: [NamesOf<Code>] extends [never] ? [] : [Record<NamesOf<Code>, Parameter>]
): Message {
  return params ? { code, params } : { code }
}

const NUMBER_OPTIONS: Intl.NumberFormatOptions = { maximumFractionDigits: 2, useGrouping: false }
const NUMBERS = { en: new Intl.NumberFormat('en', NUMBER_OPTIONS), de: new Intl.NumberFormat('de', NUMBER_OPTIONS) }

function sayParameter(value: Parameter, language: Language): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return NUMBERS[language].format(value)
  return Array.isArray(value) ? value.map((part) => say(part, language)).join('; ') : say(value, language)
}

/** A text in every language. `{name}` is a parameter, and of `one | many` the parameter `count` chooses. */
export type Text = Record<Language, string>

export function fillIn(text: Text, params: Message['params'], language: Language): string {
  const [one, many = one] = text[language].split(' | ')
  const template = params?.count === 1 ? one : many
  return template.replace(/\{(\w+)\}/g, (_, name: string) => sayParameter(params?.[name] ?? '', language))
}

export function say({ code, params }: Message, language: Language = 'en'): string {
  return code in CATALOGUE ? fillIn(CATALOGUE[code], params, language) : code
}

/** A word that the log stores in this column. One that this version does not know is shown as it was stored. */
export function logWord(column: string, word: string, language: Language): string {
  const code = `${column}.${word}`
  return code in CATALOGUE ? say({ code: code as MessageCode }, language) : word
}
