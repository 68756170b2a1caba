import { unique } from './lists'

/** The values that an attribute, or a part of one, may have. */
export type Value =
  | { readonly kind: 'unknown' | 'null' | 'boolean' }
  | { readonly kind: 'string'; readonly format?: 'date' | 'day' | 'url' }
  | { readonly kind: 'number'; readonly format?: 'unix' }
  | { readonly kind: 'literal'; readonly literal: string | number }
  | { readonly kind: 'array'; readonly item: Value }
  | { readonly kind: 'union'; readonly options: readonly Value[] }
  | ObjectValue
  | NamedValue

export interface ObjectValue {
  readonly kind: 'object'
  readonly members: ReadonlyMap<string, Member>
  /** The value under every other key. */
  readonly rest?: Value
}

export interface Documented {
  readonly description?: string
  readonly isDeprecated?: boolean
}

export interface Member extends Documented {
  readonly value: Value
  readonly isOptional: boolean
}

/** A value that the description has a name for. Only these can contain themselves. */
export interface NamedValue extends Documented {
  readonly kind: 'named'
  readonly name: string
  value: Value
}

export const UNKNOWN: Value = { kind: 'unknown' }
export const NULL: Value = { kind: 'null' }
export const BOOLEAN: Value = { kind: 'boolean' }
export const STRING: Value = { kind: 'string' }
export const NUMBER: Value = { kind: 'number' }

/** A value, and all that its names and unions lead to. */
export function unfold(value: Value): Set<Value> {
  const found = new Set([value])
  for (const option of found) {
    if (option.kind === 'named') found.add(option.value)
    if (option.kind === 'union') for (const inner of option.options) found.add(inner)
  }
  return found
}

/** What a value may be, with no name or union left. */
export function optionsOf(value: Value): Value[] {
  return [...unfold(value)].filter(({ kind }) => kind !== 'named' && kind !== 'union')
}

/** The kind of a value in JSON's terms, in which a literal is a string or a number. */
export function jsonKindOf(value: Value): string {
  return value.kind === 'literal' ? typeof value.literal : value.kind
}

/** The union of some values, without those that another covers. Of none, it is unknown. */
export function unionOf(values: readonly Value[]): Value {
  const all = values.flatMap((value) => (value.kind === 'union' ? value.options : [value]))
  if (all.length === 0 || all.some(({ kind }) => kind === 'unknown')) return UNKNOWN

  const kinds = new Set<string>(all.map(({ kind }) => kind))
  const options = new Map<unknown, Value>()
  for (const value of all) {
    if (value.kind === 'literal') {
      if (!kinds.has(jsonKindOf(value))) options.set(JSON.stringify(value.literal), value)
    } else if (value.kind === 'string' || value.kind === 'number') {
      const formats = all.filter((other) => jsonKindOf(other) === value.kind).map(formatOf)
      options.set(value.kind, unique(formats).length === 1 ? value : { kind: value.kind })
    } else if (value.kind !== 'null') {
      options.set(value, value)
    }
  }
  const list = [...options.values(), ...(kinds.has('null') ? [NULL] : [])]
  return list.length === 1 ? list[0]! : { kind: 'union', options: list }
}

export function formatOf(value: Value): string | undefined {
  return 'format' in value ? value.format : undefined
}

export function allowsNull(value: Value): boolean {
  return optionsOf(value).some(({ kind }) => kind === 'null')
}

export function withoutNull(value: Value): Value {
  if (value.kind === 'null') return UNKNOWN
  return value.kind === 'union' ? unionOf(value.options.filter(({ kind }) => kind !== 'null')) : value
}

export function isScalar(value: Value): boolean {
  return optionsOf(value).every(({ kind }) => !['object', 'array', 'unknown'].includes(kind))
}
