import {
  allowsNull,
  BOOLEAN,
  NULL,
  NUMBER,
  optionsOf,
  STRING,
  unfold,
  unionOf,
  UNKNOWN,
  withoutNull,
  type Documented,
  type Member,
  type NamedValue,
  type Value,
} from '../findings/value'
import { isAlike } from '../findings/words'
import type { JsonSchema } from './json-schema'

const STRING_FORMATS = new Map<unknown, 'date' | 'day' | 'url'>([
  ['date-time', 'date'],
  ['datetime', 'date'],
  ['date', 'day'],
  ['uri', 'url'],
  ['uri-reference', 'url'],
  ['url', 'url'],
])

/** Drupal's `utc-millisec` is in seconds too, whatever it says. */
const UNIX_FORMATS: readonly unknown[] = ['unix-time', 'unixtime', 'unix-timestamp', 'utc-millisec']

/** A line that gives the label of one string of an enum, which the union says already. */
const CHOICE_LINE = /^\* `[^`\d][^`]*` - .*\n?/gm

const values = new WeakMap<JsonSchema, Value>()
const namedValues = new WeakMap<JsonSchema, NamedValue>()

/** A schema's description, or else a title that says more than the field's name. */
export function documentationOf(schema: JsonSchema, name = ''): Documented {
  const title = schema.text('title')
  const isTelling = title !== undefined && /[^\w.-]/.test(title) && !isAlike(title, name)
  const text = schema.text('description') ?? (isTelling ? title : undefined)
  const description = text?.replace(CHOICE_LINE, '').trim() || undefined
  return { description, isDeprecated: schema.is('deprecated') }
}

export function saysNull(schema: JsonSchema): boolean {
  return schema.is('nullable') || schema.is('x-nullable') || schema.types.includes('null')
}

/** The values that a schema allows. `null` is never hidden behind a name. */
export function valueOf(schema: JsonSchema): Value {
  const component = schema.component
  const value = component ? namedValueOf(component.name, component.schema) : plainValueOf(schema)
  // What is around a name may add a format to it.
  const exact = component && value.kind !== 'named' ? plainValueOf(schema) : value
  const isNull = saysNull(schema) || (exact.kind === 'named' && allowsNull(plainValueOf(component!.schema)))
  return isNull ? unionOf([exact, NULL]) : exact
}

function namedValueOf(name: string, schema: JsonSchema): Value {
  let named = namedValues.get(schema)
  if (!named) {
    // It is known before it is filled in, as it may contain itself.
    named = { kind: 'named', name, value: { kind: 'object', members: new Map() }, ...documentationOf(schema) }
    namedValues.set(schema, named)
    named.value = withoutNull(plainValueOf(schema))
    // No type alias can be among its own alternatives.
    if (unfold(named.value).has(named)) named.value = withoutNull(unionOf(optionsOf(named)))
  }
  const { value } = named
  const core = value.kind === 'array' ? value.item : value
  const isWorthAName = ['union', 'object', 'array', 'named'].includes(core.kind)
  return isWorthAName ? named : value
}

function plainValueOf(schema: JsonSchema): Value {
  if (!values.has(schema)) {
    values.set(schema, UNKNOWN) // This is what a schema with no name finds, if it contains itself.
    values.set(schema, readValue(schema))
  }
  return values.get(schema)!
}

function readValue(schema: JsonSchema): Value {
  const { constants, choices, members, types } = schema
  if (constants?.every((constant) => typeof constant !== 'object' || constant === null) && !schema.isArray)
    return unionOf(constants.map((constant) => literalOf(constant, types)))
  if (choices.length > 0) {
    const union = unionOf(choices.map((choice) => valueOfChoice(choice, schema)))
    if (union.kind !== 'unknown') return union
  }
  const typed = unionOf(types.map((type) => valueOfType(type, schema)))
  if (typed.kind !== 'unknown') return typed
  // The type is missing or made up, so the other keywords have to tell.
  if (schema.below('items')) return valueOfType('array', schema)
  return members.size > 0 || schema.rest ? objectOf(schema) : UNKNOWN
}

/** One alternative, with the members that all of them have. */
function valueOfChoice(choice: JsonSchema, schema: JsonSchema): Value {
  if (schema.members.size === 0 || choice.extends(schema)) return valueOf(choice)
  return choice.isShaped ? valueOf(schema.with(choice)) : objectOf(schema)
}

function literalOf(constant: unknown, types: readonly string[]): Value {
  if (constant === null) return NULL
  // YAML reads an unquoted 1.0 or true as a number or a boolean, also in the enum of a string.
  if (typeof constant !== 'string' && types.join() === 'string') return STRING
  if (typeof constant === 'string' && ['integer', 'number'].includes(types.join())) return NUMBER
  if (typeof constant === 'boolean' || types.join() === 'boolean') return BOOLEAN
  if (typeof constant === 'number' && !Number.isFinite(constant)) return NUMBER
  return { kind: 'literal', literal: constant as string | number }
}

function valueOfType(type: string, schema: JsonSchema): Value {
  const format = (schema.text('x-sideload-format') ?? schema.text('format'))?.toLowerCase()
  switch (type.toLowerCase()) {
    case 'null':
      return NULL
    case 'boolean':
      return BOOLEAN
    case 'string':
      return { kind: 'string', format: STRING_FORMATS.get(format) }
    case 'integer':
    case 'number':
      return UNIX_FORMATS.includes(format) ? { kind: 'number', format: 'unix' } : NUMBER
    case 'array': {
      const items = [...schema.eachBelow('prefixItems'), ...schema.eachBelow('items'), schema.below('items')]
      return { kind: 'array', item: unionOf(items.filter((item) => item !== undefined).map(valueOf)) }
    }
    case 'object':
      return objectOf(schema)
    default:
      return UNKNOWN
  }
}

function objectOf(schema: JsonSchema): Value {
  const { required, rest } = schema
  const members = new Map<string, Member>()
  for (const [key, member] of schema.members) {
    members.set(key, {
      value: valueOf(member),
      isOptional: !required.has(key),
      ...documentationOf(member, key),
    })
  }
  return { kind: 'object', members, rest: rest && valueOf(rest) }
}
