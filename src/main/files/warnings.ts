import { message, type CodeWith, type Message } from '@shared/messages'

type NamingCode = CodeWith<'names'>

const NAMES_SHOWN = 50

export const quoted = (text: string): string => JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text)

export function nameList(names: Iterable<string>): string | Message {
  const all = [...names]
  const shown = all.slice(0, NAMES_SHOWN).map(quoted).join(', ')
  return all.length > NAMES_SHOWN ? message('file.and-more', { shown, count: all.length - NAMES_SHOWN }) : shown
}

/** What a reader guessed or left out: one line for each kind, however many things it befalls. */
export class Warnings {
  private readonly single: Message[] = []
  private readonly named = new Map<NamingCode, Set<string>>()

  add(warning: Message): void {
    this.single.push(warning)
  }

  note(code: NamingCode, name: string): void {
    this.named.set(code, (this.named.get(code) ?? new Set<string>()).add(name))
  }

  all(): Message[] {
    return [
      ...this.single,
      ...Array.from(this.named, ([code, names]) => ({ code, params: { names: nameList(names) } })),
    ]
  }
}
