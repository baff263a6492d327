import type { Download } from '@shared/api/method'

const LINK_LIFETIME_MS = 60_000

export function saveDownload({ fileName, mediaType, base64 }: Download): void {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)

  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([bytes], { type: mediaType }))
  link.download = fileName
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFETIME_MS)
}
