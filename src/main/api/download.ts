import type { Download } from '@shared/api/method'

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

export function jsonDownload(nameParts: (string | undefined | false)[], value: unknown): Download {
  const base64 = Buffer.from(JSON.stringify(value)).toString('base64')
  return { fileName: fileName(nameParts, 'json'), mediaType: 'application/json', base64 }
}
