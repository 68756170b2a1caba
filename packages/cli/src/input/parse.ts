import { CORE_SCHEMA, load, Type, YAMLException } from 'js-yaml'
import { EmptyInput, Failure } from '../findings/failure'
import { decode } from './decode'
import { refuseUnreadBytes, refuseUnreadText } from './unread-formats'

/** An input, read. */
export interface Source {
  /** What messages call it. */
  readonly name: string
  /** A `file:` URL for a file. */
  readonly url: URL
  readonly syntax: 'json' | 'yaml'
  readonly content: unknown
}

const MERGE_KEY = new Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (text) => text === '<<' })

// Dates stay text, and a repeated key is let through as in JSON. js-yaml is held at version 4, as later ones refuse
// the loose indentation of brackets that real descriptions have.
const YAML_OPTIONS = { schema: CORE_SCHEMA.extend({ implicit: [MERGE_KEY] }), json: true }

/** YAML in flow style starts as JSON does, but its first key is not in double quotes: `{ openapi: 3.1.0 }`. */
const FLOW_YAML = /^\{\s*(#|'|[\w$-]+\s*:)/

/** A few lines of aliases can stand for billions of values. */
const MAX_YAML_VALUES = 10_000_000

// The parsers' own messages quote the input, which may hold a token. Those below give only the place.

export function parseSource(bytes: Uint8Array, name: string, url: URL): Source {
  refuseUnreadBytes(bytes, name)
  const text = decode(bytes, name)
  const start = text.trimStart()
  if (start === '') throw new EmptyInput(name, 'expected JSON or YAML, but it is empty')
  refuseUnreadText(start, name)
  if (start.startsWith('<')) {
    const advice = 'Give the OpenAPI file or a route of the API itself, not a documentation or login page'
    throw new Failure(
      name,
      `expected JSON or YAML, got ${/^<\?xml/i.test(start) ? 'XML' : 'HTML'}. ${advice}`,
    )
  }
  const isJson = /^[{[]/.test(start) && !FLOW_YAML.test(start)
  const content = isJson ? parseJson(text, name) : parseYaml(text, name)
  return { name, url, syntax: isJson ? 'json' : 'yaml', content }
}

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    if (isCutOff(text, error))
      throw new Failure(name, `the JSON is cut off at line ${text.trimEnd().split('\n').length}`)
    const lines = text.slice(0, positionOf(error) ?? soundLengthOf(text)).split('\n')
    throw new Failure(
      name,
      `it is not valid JSON at line ${lines.length}, column ${lines.at(-1)!.length + 1}`,
    )
  }
}

function positionOf(error: unknown): number | undefined {
  const position = /at position (\d+)/.exec((error as Error).message)?.[1]
  return position === undefined ? undefined : Number(position)
}

function isCutOff(text: string, error: unknown): boolean {
  return (
    (error as Error).message.includes('end of JSON') || (positionOf(error) ?? -1) >= text.trimEnd().length
  )
}

/** For some faults the parser gives no position. That is then the length of the longest start that is only cut off. */
function soundLengthOf(text: string): number {
  let [sound, broken] = [0, text.length]
  while (broken - sound > 1) {
    const start = text.slice(0, Math.floor((sound + broken) / 2))
    try {
      JSON.parse(start)
      sound = start.length
    } catch (error) {
      if (isCutOff(start, error)) sound = start.length
      else broken = start.length
    }
  }
  return sound
}

function parseYaml(text: string, name: string): unknown {
  let content: unknown
  try {
    content = load(text, YAML_OPTIONS)
  } catch (error) {
    if (!(error instanceof YAMLException)) throw new Failure(name, 'it is neither JSON nor valid YAML')
    if (!error.mark) throw new Failure(name, `it is not valid YAML: ${error.reason}`)
    const line = error.mark.line + 1
    const isAtEnd = line >= text.trimEnd().split('\n').length
    throw new Failure(
      name,
      `it is ${isAtEnd ? 'cut off, or ' : ''}not valid YAML at line ${line}: ${error.reason}`,
    )
  }
  if (countValues(content, new Map()) > MAX_YAML_VALUES)
    throw new Failure(name, 'its YAML aliases are cyclic, or stand for more than ten million values')
  return content
}

function countValues(value: unknown, counts: Map<object, number>): number {
  if (typeof value !== 'object' || value === null) return 1
  if (!counts.has(value)) {
    counts.set(value, Infinity) // This is what a value that contains itself finds.
    const inner = Object.values(value).map((item) => countValues(item, counts))
    counts.set(
      value,
      inner.reduce((sum, count) => sum + count, 1),
    )
  }
  return counts.get(value)!
}
