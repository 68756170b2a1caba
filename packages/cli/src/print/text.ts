import type { Documented } from '../findings/value'

// Every text from an input reaches the file through one of these, so that none of it can become code.

export const WIDTH = 100
const MOST_COMMENT_LINES = 24

/** Control characters, line separators, and those that reorder text on the screen. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF]/gu

/** A line end inside a sentence, which is wrapped anew. */
const SOFT_BREAK = /(?<=[\p{L},.])\n(?=[\p{L}(])/gu

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

export function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&').replace(UNSAFE, escapeUnit)}'`
}

export function propertyName(name: string): string {
  // In an object literal, only a computed `__proto__` makes a property.
  if (name === '__proto__') return `['__proto__']`
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name)
}

/** Text for a line of its own, in a comment or on a terminal. */
export function oneLine(text: string): string {
  return text.replace(UNSAFE, ' ')
}

export function wrap(text: string, width: number): string[] {
  const lines: string[] = []
  for (const word of text.split(' ').filter(Boolean)) {
    const last = lines.at(-1)
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`
    else lines.push(word)
  }
  return lines
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => (line === '' ? line : `  ${line}`))
}

/** The lines of a TSDoc comment, to stand `depth` levels in. */
export function docComment({ description = '', isDeprecated }: Documented, depth: number): string[] {
  const width = WIDTH - depth * 2
  const paragraphs = description
    .replace(/\r\n?/g, '\n')
    .replace(SOFT_BREAK, ' ')
    .replace(/<br\s*\/?>|<\/?p>/gi, '\n')
    .trim()
    .replace(/\n\s*\n/g, '\n\n')
    .split('\n')
    // A tag such as `@ts-expect-error` or `@internal` would steer the compiler.
    .map((line) =>
      oneLine(line)
        .replaceAll('*/', '*\\/')
        .replace(/(?<![\p{L}\p{N}])@/gu, '\\@')
        .trim(),
    )
  const all =
    paragraphs.join('') === '' ? [] : paragraphs.flatMap((line) => (line ? wrap(line, width - 3) : ['']))
  const lines = all.length > MOST_COMMENT_LINES ? [...all.slice(0, MOST_COMMENT_LINES), '…'] : all
  if (isDeprecated) lines.push('@deprecated')
  if (lines.length === 0) return []
  if (lines.length === 1 && lines[0]!.length + 7 <= width) return [`/** ${lines[0]} */`]
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */']
}
