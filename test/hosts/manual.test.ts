import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const read = (name) => readFileSync(`out/renderer/manual/${name}`, 'utf8')

test('every link and picture in the built manual leads to something in it', () => {
  const pages = readdirSync('out/renderer/manual').filter((name) => name.endsWith('.html'))
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/<\w+ [^>]*?(?:href|src)="([^"]*)"/g)].map(([, to]) => ({ page, to })),
  )
  const isBroken = ({ to }) => {
    const [file, anchor] = to.split('#')
    return (
      !existsSync(`out/renderer/manual/${file}`) || (anchor !== undefined && !read(file).includes(` id="${anchor}"`))
    )
  }
  expect(links.some(({ to }) => to.includes('#'))).toBe(true)
  expect(links.filter(isBroken)).toEqual([])
})
