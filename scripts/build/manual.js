import { readdirSync, readFileSync } from 'node:fs'
import { basename, posix } from 'node:path'
import { Marked } from 'marked'
import { licencesPage } from './licences.js'

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
const titleOf = (markdown) => /^# (.+)/m.exec(markdown)[1]

/** The anchor that a code host gives this heading, so that the same links work in both places. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')

/** Each page by its path in the checkout, in the order in which the README links to them. */
function readPages(bundle) {
  const readme = readFileSync('README.md', 'utf8')
  const place = (path) => readme.lastIndexOf(`(${path})`) + 1 || Infinity
  const paths = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))
  return new Map([
    ['README.md', readme],
    ...paths.sort((a, b) => place(a) - place(b) || 0).map((path) => [path, readFileSync(path, 'utf8')]),
    ['LICENSE', licencesPage(bundle)],
  ])
}

const fileOf = (path) =>
  ({ 'README.md': 'index.html', LICENSE: 'licences.html' })[path] ?? `${basename(path, '.md')}.html`

function pageHtml(path, pages, include) {
  /** Where a link leads within the manual. One that leaves it leads nowhere: the manual is read offline. */
  function addressOf(href) {
    const [file, anchor] = href.split('#')
    const target = file ? posix.join(posix.dirname(path), file) : path
    if (pages.has(target)) return fileOf(target) + (anchor ? `#${anchor}` : '')
    return /^docs\/[\w/.-]+\.(png|json)$/.test(target) ? include(target) : undefined
  }
  const renderer = {
    html: ({ text }) => escape(text),
    image: ({ href, text }) => `<img src="${addressOf(href)}" alt="${escape(text)}">`,
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`
    },
    link({ href, tokens, text }) {
      const [address, label] = [addressOf(href), this.parser.parseInline(tokens)]
      if (address) return `<a href="${escape(address)}">${label}</a>`
      return /^https?:/.test(href) && text !== href ? `${label} (${escape(href)})` : label
    },
  }
  const links = [...pages].map(
    ([each, text]) =>
      `<a href="${fileOf(each)}"${each === path ? ' aria-current="page"' : ''}>${escape(titleOf(text))}</a>`,
  )
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${escape(titleOf(pages.get(path)))} – Yardmaster manual</title>
<link rel="stylesheet" href="manual.css">
<nav aria-label="Pages">${links.join('')}</nav>
<main>${new Marked({ renderer }).parse(pages.get(path))}</main>
</html>`
}

/** Puts the README, docs/ and the licences among the screens' files, as the pages that Help opens. */
export const manual = () => ({
  name: 'manual',
  generateBundle(_, bundle) {
    const emit = (name, source) => this.emitFile({ type: 'asset', fileName: `manual/${name}`, source })
    const included = new Set(['scripts/build/manual.css'])
    const include = (path) => included.add(path) && basename(path)
    const pages = readPages(bundle)
    for (const path of pages.keys()) emit(fileOf(path), pageHtml(path, pages, include))
    for (const path of included) emit(basename(path), readFileSync(path))
  },
})
