import { unique } from '../findings/lists'
import { isScalar, type Documented, type NamedValue, type ObjectValue, type Value } from '../findings/value'
import { freeName, pascalCase, singular } from '../findings/words'
import { docComment, indent, propertyName, quote, WIDTH } from './text'

/** A type longer than this gets a name of its own. */
const MOST_INLINE = 48

/** The global types that the file uses, or that its reader would take these for. */
const GLOBALS = 'Array Boolean Date Error Function Map Number Object Promise Record Set String Symbol'.split(
  ' ',
)

/** A filter is written by the app, which may give a `Date` or a read-only list. */
export type Use = 'attribute' | 'filter'

/** Writes values as TypeScript types, and keeps the declarations that those refer to. */
export class TypeDeclarations {
  readonly #declarations = new Map<string, string[]>(GLOBALS.map((name) => [name, []]))
  readonly #written = { attribute: new Map<Value, string>(), filter: new Map<Value, string>() }
  /** The name that each unnamed type was given, by its text. */
  readonly #namesByText = new Map<string, string>()

  /** Each declaration, in the order of first use. */
  get blocks(): string[][] {
    return [...this.#declarations.values()].filter((lines) => lines.length > 0)
  }

  /** A type that fits on a line. `hint` names it, if it needs a declaration. */
  write(value: Value, hint: string, use: Use): string {
    const written = this.#written[use]
    if (!written.has(value)) written.set(value, this.#expression(value, hint, use))
    return written.get(value)!
  }

  #expression(value: Value, hint: string, use: Use): string {
    switch (value.kind) {
      case 'literal':
        return typeof value.literal === 'string' ? quote(value.literal) : String(value.literal)
      case 'string':
        return use === 'filter' && value.format === 'date' ? 'Date | string' : 'string'
      case 'array': {
        const item = this.write(value.item, singular(hint) === hint ? `${hint}Item` : singular(hint), use)
        const needsBrackets = /^readonly | \| /.test(item) && !(value.item.kind === 'object')
        return `${use === 'filter' ? 'readonly ' : ''}${needsBrackets ? `(${item})` : item}[]`
      }
      case 'union': {
        const filled = value.options.filter(({ kind }) => kind !== 'null')
        const options = unique(filled.map((option) => this.write(option, hint, use)))
        const isLong = options.length > 1 && options.join(' | ').length > MOST_INLINE
        const type = isLong
          ? this.#declareOnce(hint, options.join(), (name) => alias(name, options))
          : options.join(' | ')
        return filled.length < value.options.length ? `${type} | null` : type
      }
      case 'object':
        return this.#object(value, hint, use)
      case 'named':
        return this.#named(value, use)
      default:
        return value.kind
    }
  }

  #object(value: ObjectValue, hint: string, use: Use): string {
    if (value.members.size === 0)
      return `Record<string, ${value.rest ? this.write(value.rest, `${hint}Value`, use) : 'unknown'}>`
    const lines = this.#members(value, hint, use)
    const inline = `{ ${lines.join('; ')} }`
    const isDocumented = lines.length > value.members.size + (value.rest ? 1 : 0)
    if (!isDocumented && inline.length <= MOST_INLINE) return inline
    // Two types whose filters happen to be alike still have one each.
    return this.#declareOnce(hint, use === 'filter' ? hint + inline : inline, (name) => [
      `export interface ${name} {`,
      ...indent(lines),
      '}',
    ])
  }

  #members({ members, rest }: ObjectValue, hint: string, use: Use): string[] {
    const lines = [...members].flatMap(([key, member]) => [
      ...docComment(ownDocumentation(member), 1),
      `${propertyName(key)}${member.isOptional ? '?' : ''}: ${this.write(member.value, hint + pascalCase(key), use)}`,
    ])
    return rest ? [...lines, '[key: string]: unknown'] : lines
  }

  #named(named: NamedValue, use: Use): string {
    const { value } = named
    // An enum is the same in a filter.
    if (use === 'filter' && isScalar(value)) return this.write(named, '', 'attribute')
    const name = this.#reserve(named.name)
    this.#written[use].set(named, name) // Before its members, which may refer to it.

    let lines: string[]
    if (value.kind === 'object' && value.members.size > 0) {
      lines = [`export interface ${name} {`, ...indent(this.#members(value, name, use)), '}']
    } else {
      const options = (value.kind === 'union' ? value.options : [value]).map((option) => {
        // An alias may contain itself in an object's members, but not in the arguments of `Record`.
        const isMap =
          option.kind === 'object' && option.members.size === 0 && option.rest && !isScalar(option.rest)
        if (isMap) return `{ [key: string]: ${this.write(option.rest, `${name}Value`, use)} }`
        return this.write(option, option.kind === 'array' ? name : `${name}Option`, use)
      })
      lines = alias(name, unique(options))
    }
    this.#declarations.set(name, [...docComment(named, 0), ...lines])
    return name
  }

  #declareOnce(hint: string, text: string, declare: (name: string) => string[]): string {
    if (!this.#namesByText.has(text)) {
      const name = this.#reserve(hint)
      this.#declarations.set(name, declare(name))
      this.#namesByText.set(text, name)
    }
    return this.#namesByText.get(text)!
  }

  #reserve(hint: string): string {
    // Java and .NET put a namespace first.
    const words = pascalCase(hint.replace(/^([a-z\d]+\.){2,}/, '').normalize('NFKD')).replace(
      /[^A-Za-z\d]/g,
      '',
    )
    const wanted = /^[A-Z]/.test(words) && !GLOBALS.includes(words) ? words : `Api${words}`
    const name = freeName(wanted, (each) => this.#declarations.has(each))
    this.#declarations.set(name, [])
    return name
  }
}

/** What a field says of itself, without what its type's declaration says already. */
export function ownDocumentation(field: Documented & { readonly value: Value }): Documented {
  const options = field.value.kind === 'union' ? field.value.options : [field.value]
  const isRepeated = options.some(
    (option) => option.kind === 'named' && option.description === field.description,
  )
  return { description: isRepeated ? undefined : field.description, isDeprecated: field.isDeprecated }
}

function alias(name: string, options: readonly string[]): string[] {
  const line = `export type ${name} = ${options.join(' | ')}`
  if (line.length <= WIDTH || options.length === 1) return [line]
  return [`export type ${name} =`, ...indent(options.map((option) => `| ${option}`))]
}
