/** A name that every file system takes, from parts that are users' text. */
export function fileName(parts: (string | undefined | false)[], extension: string): string {
  const words = parts.filter(Boolean).join(' ')
  return `${
    words
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(-100) || 'yardmaster'
  }.${extension}`
}
