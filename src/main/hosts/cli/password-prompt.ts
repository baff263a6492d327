import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import { PASSWORD_LENGTH } from '@shared/api/access'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { decodeText } from '../../files/text'

/** It does not wait for the end of the input, which a program that has sent its line may never close. */
async function firstLine(): Promise<string> {
  let bytes = Buffer.alloc(0)
  for await (const chunk of process.stdin) {
    bytes = Buffer.concat([bytes, chunk as Buffer])
    if (bytes.includes('\n') || bytes.length > 8 * PASSWORD_LENGTH.most) break
  }
  return bytes.length ? decodeText(bytes).split(/[\r\n]/)[0] : ''
}

async function askTwice(): Promise<string> {
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() })
  const terminal = createInterface({ input: process.stdin, output: unseen, terminal: true, historySize: 0 })
  async function ask(prompt: string): Promise<string> {
    process.stderr.write(prompt)
    return terminal.question('').finally(() => process.stderr.write('\n'))
  }
  try {
    const password = await ask('Password: ')
    if (password !== (await ask('Password again: '))) throw new UserError(message('access.passwords-differ'))
    return password
  } finally {
    terminal.close()
  }
}

/** Never from an argument, which any user of this computer could read. */
export const readPassword = (): Promise<string> => (process.stdin.isTTY ? askTwice() : firstLine())
