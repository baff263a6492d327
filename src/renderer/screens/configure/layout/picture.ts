import { BOUNDS } from '@shared/bounds'
import { t } from './texts'

export const PICTURE_TYPES = ['image/png', 'image/jpeg', 'image/webp']

/** The file as a data URL, once it has proved to be a picture that can be stored. */
export async function readPicture(file: File): Promise<string> {
  const { name, size, type } = file
  if (size > BOUNDS.pictureBytes) throw new Error(t('pictureTooLarge', { name, limit: BOUNDS.pictureBytes / 2 ** 20 }))
  const bitmap = PICTURE_TYPES.includes(type) && (await createImageBitmap(file).catch(() => undefined))
  if (!bitmap) throw new Error(t('notAPicture', { name }))
  bitmap.close()

  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(file)
  })
}
