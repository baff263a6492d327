/** Case, accents, spaces and punctuation make no difference, nor does writing ä as ae. */
export function plain(text: string): string {
  return text
    .slice(0, 200)
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/(?<=[aou])e/g, '')
}

/** Each in `plain` form, whether they are joined by spaces, punctuation or capitals. */
export const wordsIn = (text: string): string[] =>
  text
    .slice(0, 200)
    .split(/[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\p{N})|(?<=\p{N})(?=\p{L})/u)
    .map(plain)
    .filter(Boolean)

/** From lists of words with spaces between them: what each word, in `plain` form, stands for. */
export function dictionary<Meaning extends string>(lists: Record<Meaning, string>): Map<string, Meaning> {
  const entries = Object.entries<string>(lists) as [Meaning, string][]
  return new Map(entries.flatMap(([meaning, list]) => list.split(' ').map((word) => [plain(word), meaning])))
}
