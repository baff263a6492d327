import type { Download } from '@shared/api/method'
import { fileName } from '../files/file-name'

export function jsonDownload(nameParts: (string | undefined | false)[], value: unknown): Download {
  const base64 = Buffer.from(JSON.stringify(value)).toString('base64')
  return { fileName: fileName(nameParts, 'json'), mediaType: 'application/json', base64 }
}
