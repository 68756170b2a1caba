import { problem, refusal } from '../../server/refusal'

const MAX_DEPTH = 100

/** Reads a filter expression from left to right. Spaces between its tokens do not count. */
export class Scanner {
  /** Where the next token starts. */
  position = 0
  readonly text: string
  readonly parameter: string
  private depth = 0

  constructor(text: string, parameter: string) {
    this.text = text
    this.parameter = parameter
  }

  /** Moves past `token` and gives its text, if it comes next. A pattern must have the flag `y`. */
  take(token: string | RegExp): string | undefined {
    while (this.text[this.position] === ' ') this.position++
    let found: string | undefined
    if (typeof token === 'string') {
      found = this.text.startsWith(token, this.position) ? token : undefined
    } else {
      token.lastIndex = this.position
      found = token.exec(this.text)?.[0]
    }
    this.position += found?.length ?? 0
    return found
  }

  expect(token: string | RegExp, expected = `"${token}"`): string {
    return this.take(token) ?? this.fail(expected)
  }

  expectEnd(): void {
    this.expect(/$/y, 'the end')
  }

  /** One or more of what `read` reads. */
  separatedBy<Item>(separator: string | RegExp, read: () => Item): Item[] {
    const items = [read()]
    while (this.take(separator)) items.push(read())
    return items
  }

  /** Reads what follows an opening parenthesis, and then the closing one. */
  untilClosed<Result>(read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) this.fail(`at most ${MAX_DEPTH} levels of parentheses`)
    const result = read()
    this.expect(')')
    this.depth--
    return result
  }

  private fail(expected: string): never {
    const { text, position, parameter } = this
    const detail = `Expected ${expected} at character ${position + 1} of "${text}"`
    throw refusal([problem(400, detail, { parameter })])
  }
}
