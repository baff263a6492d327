import { readdirSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { pdfFonts } from './scripts/build/fonts.js'
import { manual } from './scripts/build/manual.js'

const alias = { '@shared': resolve('src/shared') }

// Every file in src/main/entries is a process of its own, built to out/main under the same name.
const entries = Object.fromEntries(
  readdirSync('src/main/entries').map((file) => [basename(file, '.ts'), resolve('src/main/entries', file)]),
)

export default defineConfig({
  main: {
    resolve: { alias },
    plugins: [pdfFonts()],
    build: { rolldownOptions: { input: entries, output: { chunkFileNames: '[name]-[hash].js' } } },
  },
  preload: {
    resolve: { alias },
    // A sandboxed preload must be one CommonJS file.
    build: { externalizeDeps: false, rolldownOptions: { output: { format: 'cjs' } } },
  },
  renderer: { resolve: { alias }, plugins: [vue(), manual()], build: { minify: true, chunkSizeWarningLimit: 2_000 } },
})
