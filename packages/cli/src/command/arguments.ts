import { parseArgs } from 'node:util'
import { Failure } from '../findings/failure'
import { unique } from '../findings/lists'
import { nameOf } from '../input/http'
import { DEFAULT_MAX_REQUESTS } from '../samples/crawl'

export interface Generation {
  readonly inputs: readonly (string | URL)[]
  readonly output: string | undefined
  readonly isCheck: boolean
  readonly isVerbose: boolean
  readonly headers: Headers
  readonly maxRequests: number
}

const OPTIONS = {
  output: { type: 'string', short: 'o' },
  check: { type: 'boolean' },
  verbose: { type: 'boolean' },
  header: { type: 'string', short: 'H', multiple: true },
  'max-requests': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const misuse = (problem: string): Failure => new Failure('usage', `${problem}. See sideload --help`)

export function parseArguments(args: readonly string[]): Generation | 'help' | 'version' {
  const { values, positionals } = tokenize(args)
  const [command, ...given] = positionals
  if (values.help || command === 'help') return 'help'
  if (values.version) return 'version'
  if (command !== 'generate') throw misuse('expected the command "generate"')
  if (given.length === 0) throw misuse('expected at least one file or URL to read')
  if (values.output === '') throw misuse('--output needs the name of a file')
  if (values.check && values.output === undefined) throw misuse('--check needs --output, the file to check')

  const limit = values['max-requests'] ?? String(DEFAULT_MAX_REQUESTS)
  if (!/^\d+$/.test(limit)) throw misuse(`--max-requests takes a whole number, got "${limit}"`)

  const headers = headersOf(values.header ?? [])
  const inputs = given.map(inputOf)
  const origins = unique(inputs.filter((input) => input instanceof URL).map(({ origin }) => origin))
  if (values.header && origins.length > 1)
    throw misuse(`--header is for one origin, got ${origins.join(' and ')}. Save the other input to a file`)
  return {
    inputs,
    headers,
    output: values.output,
    isCheck: values.check ?? false,
    isVerbose: values.verbose ?? false,
    maxRequests: Number(limit),
  }
}

function tokenize(args: readonly string[]) {
  try {
    return parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true })
  } catch (error) {
    const [problem = ''] = (error as Error).message.split(/\.(?:\s|$)/)
    throw misuse(problem.replace(/^./, (letter) => letter.toLowerCase()))
  }
}

function inputOf(text: string): string | URL {
  if (!/^https?:\/\//i.test(text)) return text
  if (!URL.canParse(text)) throw misuse('an input starts as a URL, but is no valid one')
  const url = new URL(text)
  if (url.username || url.password)
    throw misuse(`${nameOf(url)} has a user or password: send them with --header`)
  url.hash = ''
  return url
}

/** No message quotes a header, as it may be a token. */
function headersOf(lines: readonly string[]): Headers {
  const headers = new Headers()
  for (const [index, line] of lines.entries()) {
    const [, name = '', value = ''] = /^([^:]*):(.*)$/s.exec(line) ?? []
    try {
      headers.append(name.trim(), value)
    } catch {
      throw misuse(`--header number ${index + 1} is not of the form 'Name: value'`)
    }
    // This is what is left of a header whose quotes were forgotten, or whose variable is not set.
    if (value.trim() === '') throw misuse(`--header number ${index + 1} has no value`)
  }
  return headers
}
