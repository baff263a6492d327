import { existsSync, globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

/** Imports of types count too: a circle through them tangles the design as much as any. */
function importsOf(file) {
  const names = [...readFileSync(file, 'utf8').matchAll(/(?:from|^import) '(\.[^']*|@shared\/[^']*)'/gm)]
  return names.flatMap(([, name]) => {
    const path = name.startsWith('.') ? join(dirname(file), name) : name.replace('@', 'src/')
    return [`${path}.ts`, join(path, 'index.ts'), path].find((one) => /\.(ts|vue)$/.test(one) && existsSync(one)) ?? []
  })
}

test('no source file imports itself, however far round', () => {
  const circles = []
  const done = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) return void circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '))
    if (done.has(file)) return
    for (const next of importsOf(file)) visit(next, [...trail, file])
    done.add(file)
  }
  for (const file of globSync('src/**/*.{ts,vue}')) visit(file, [])
  expect(importsOf('src/main/app/core.ts')).toContain(join('src/main/shift/index.ts'))
  expect(circles).toEqual([])
})
