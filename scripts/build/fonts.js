import { copyFileSync, mkdirSync } from 'node:fs'
import { basename, join } from 'node:path'

/** The PDF's fonts, by package. The packages hold four times as much, so they serve the build and are not shipped. */
export const PDF_FONTS = {
  'dejavu-fonts-ttf': ['ttf/DejaVuSans.ttf', 'ttf/DejaVuSans-Bold.ttf'],
  '@embedpdf/fonts-sc': ['fonts/NotoSansHans-Regular.otf'],
  '@fontsource/unifont': ['files/unifont-latin-400-normal.woff'],
}

/** Copies them, with their licences, to where `#fonts/` of package.json points. */
export const pdfFonts = () => ({
  name: 'pdf-fonts',
  writeBundle({ dir }) {
    const folder = join(dir, 'fonts')
    mkdirSync(folder, { recursive: true })
    for (const [name, files] of Object.entries(PDF_FONTS)) {
      for (const file of files) copyFileSync(join('node_modules', name, file), join(folder, basename(file)))
      copyFileSync(join('node_modules', name, 'LICENSE'), join(folder, `${basename(name)}.LICENSE`))
    }
  },
})
