import { SaxesParser } from 'saxes'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { DEEPEST } from './json'
import { at } from './refusals'

/** Names come without their namespace prefix. */
export interface XmlElement {
  name: string
  attributes: Record<string, string | undefined>
  children: XmlElement[]
  text: string
  line: number
}

export const childrenNamed = (element: XmlElement, name: string): XmlElement[] =>
  element.children.filter((child) => child.name === name)

export const childNamed = (element: XmlElement, name: string): XmlElement | undefined =>
  element.children.find((child) => child.name === name)

type Visitors = Record<string, (element: XmlElement) => void>

/**
 * Hands each element that has a visitor to it, with all that it holds, and keeps nothing else:
 * so memory does not grow with the file. `onRoot` gets the outermost element before its content is read.
 */
export function readXml(text: string, visitors: Visitors, onRoot?: (root: XmlElement) => void): void {
  const parser = new SaxesParser()
  const held: XmlElement[] = []
  // Editors leave empty lines above the declaration, where XML allows none.
  const body = text.trimStart()
  const linesAbove = text.slice(0, text.length - body.length).split('\n').length - 1
  let depth = 0
  let ending = false

  function refuse(cause: Message): never {
    const place = message('file.line-column', { line: parser.line + linesAbove, column: parser.column + 1 })
    throw new UserError(at(place, cause))
  }
  function addText(more: string): void {
    const element = held.at(-1)
    if (element) element.text += more
  }

  parser.on('error', (error) => {
    refuse(
      ending ? message('xml.cut-off') : message('xml.broken', { cause: error.message.replace(/^\d+:\d+: |\.$/g, '') }),
    )
  })
  parser.on('doctype', (doctype) => doctype.includes('<!ENTITY') && refuse(message('xml.entities')))
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('opentag', (tag) => {
    if (++depth > DEEPEST) refuse(message('file.too-deep', { limit: DEEPEST }))
    const name = tag.name.slice(tag.name.indexOf(':') + 1)
    const element = { name, attributes: tag.attributes, children: [], text: '', line: parser.line + linesAbove }
    if (depth === 1) return onRoot?.(element)
    held.at(-1)?.children.push(element)
    if (held.length || Object.hasOwn(visitors, name)) held.push(element)
  })
  parser.on('closetag', () => {
    depth--
    const element = held.pop()
    if (element && !held.length) visitors[element.name](element)
  })
  parser.write(body)
  ending = true
  parser.close()
}
