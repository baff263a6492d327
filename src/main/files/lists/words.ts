import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { StationKind } from '@shared/site'
import { quoted } from '../warnings'
import { plain } from './spelling'

/** The English and German words that people type for each of a few values. */
export class Vocabulary<Value extends string> {
  private readonly values = new Map<string, Value>()

  constructor(private readonly spellings: Record<Value, string>) {
    for (const value in spellings) {
      for (const word of [value, ...spellings[value].split(' ')]) this.values.set(plain(word), value)
    }
  }

  has(text: string): boolean {
    return this.values.has(plain(text))
  }

  read(text: string): Value {
    const value = this.values.get(plain(text))
    if (value) return value
    throw new UserError(
      message('input.not-one-of', { found: quoted(text), allowed: Object.keys(this.spellings).join(', ') }),
    )
  }
}

export const KINDS = new Vocabulary<StationKind>({
  transfer:
    'transferstation übergabe übergabestation übergabeplatz übergabestelle pickup drop dropoff pickdrop handover ' +
    'workstation arbeitsplatz arbeitsstation quelle senke',
  charger: 'charge charging chargingstation recharge ladeplatz ladestation ladegerät ladesäule ladepunkt lader laden',
  parking: 'park parkingplace parkingspot parkingposition parkposition parkplatz parken stellplatz',
})

export const FLAGS = new Vocabulary({
  yes: 'true 1 y x ja j wahr closed gesperrt geschlossen',
  no: 'false 0 n nein falsch open offen frei',
})
