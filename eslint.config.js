import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** Which folders of src/main each one may import, besides itself and src/shared. */
const MAY_IMPORT = {
  entries: ['hosts', 'api', 'solver', 'simulation'],
  hosts: ['api', 'access', 'app', 'simulation', 'shift', 'fleet', 'solver', 'planning', 'routing', 'store', 'files'],
  api: ['access', 'app', 'simulation', 'shift', 'fleet', 'traffic', 'solver', 'planning', 'routing', 'store', 'files'],
  app: ['access', 'simulation', 'shift', 'fleet', 'solver', 'planning', 'routing', 'store', 'files'],
  simulation: ['access', 'shift', 'fleet', 'solver', 'planning', 'routing', 'store'],
  shift: ['access', 'fleet', 'traffic', 'planning', 'routing', 'store'],
  fleet: ['traffic', 'routing', 'store'],
  traffic: ['routing'],
  solver: ['planning', 'routing'],
  planning: ['routing'],
  routing: [],
  access: ['store'],
  store: [],
  files: [],
}
/** These compute, and touch nothing outside their arguments. */
const PURE = ['traffic', 'planning', 'routing']
const FOLDERS = Object.keys(MAY_IMPORT)

const noElectron = { regex: '^electron$', message: 'Only the Electron host and the preload know Electron.' }
const noNode = { regex: '^node:', message: 'This code also runs where Node does not.' }
const noVue = { regex: '^(vue|pinia)', message: 'Only the renderer knows Vue.' }
const noCore = { regex: '/main/', message: 'Reach the core through the contract in src/shared/api.' }

const noShiftInternals = { regex: '^(\\.\\./)+shift/', message: 'Use what shift/index.ts exports.' }

const forbid = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

const layers = FOLDERS.map((folder) => {
  const closed = FOLDERS.filter((other) => other !== folder && !MAY_IMPORT[folder].includes(other))
  const upwards = { regex: `^(\\.\\./)+(${closed.join('|')})(/|$)`, message: `${folder} may not import this folder.` }
  const patterns = [upwards, noShiftInternals, noElectron, noVue, ...(PURE.includes(folder) ? [noNode] : [])]
  return forbid([`src/main/${folder}/**`], patterns, ['src/main/hosts/electron/**'])
})

export default typescript.config(
  { ignores: ['out', 'dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  { languageOptions: { globals: globals.node } },
  { files: ['src/renderer/**', 'test/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    rules: {
      eqeqeq: 'error',
      'vue/no-v-html': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...layers,
  forbid(['src/shared/**'], [noNode, noElectron, noVue, noCore]),
  forbid(['src/renderer/**'], [noNode, noElectron, noCore]),
)
