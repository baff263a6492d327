import type { Download } from '@shared/api/method'
import type { DesktopBridge } from '@shared/desktop'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { tell } from '../i18n'
import { useNotices } from '../stores/notices'

declare global {
  interface Window {
    desktop?: DesktopBridge
  }
}

const LINK_LIFETIME_MS = 60_000

/** A browser shows by itself how a download went. */
function saveInBrowser({ fileName, mediaType, base64 }: Download): void {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)

  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([bytes], { type: mediaType }))
  link.download = fileName
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFETIME_MS)
}

/** Says whether the file was saved or cancelled, and throws if it could not be written. */
export async function saveDownload(download: Download): Promise<void> {
  const { desktop } = window
  if (!desktop) return saveInBrowser(download)
  const answer = await desktop.save(download)
  if (!answer.ok) throw new UserError(answer.failure.message, answer.failure.kind)
  const { value: path } = answer
  const { show } = useNotices()
  if (path === undefined)
    return void show({ state: 'cancelled', text: tell(message('save.cancelled', { name: download.fileName })) })
  const offer = { label: tell(message('save.show')), take: () => desktop.showInFolder(path) }
  show({ state: 'done', text: tell(message('save.done', { path })), offer })
}
