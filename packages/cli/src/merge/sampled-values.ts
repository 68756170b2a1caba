import { isArray, isDay, parseInstant, type Members } from '../core'
import { groupBy, unique } from '../findings/lists'
import {
  allowsNull,
  BOOLEAN,
  jsonKindOf,
  NULL,
  NUMBER,
  optionsOf,
  STRING,
  unionOf,
  UNKNOWN,
  type Member,
  type ObjectValue,
  type Value,
} from '../findings/value'

// Nothing here puts a sample's value into a type: there are no literals, and no keys that look like data.

const MAX_DEPTH = 12
const MAX_MEMBERS = 60

/** An epoch time past this, in the year 5138, is in milliseconds. */
const MAX_SECONDS = 1e11

/** A key such as `42`, `ada@example.com` or `sk_live_4eC39Hq` is data, and its object is a map. */
const LOOKS_LIKE_NAME = /^(?!.*\d{3})(?!.*\d\D+\d)[$@_]*\p{L}[\p{L}\d_-]{0,39}$/u

function kindOf(sample: unknown): string {
  if (sample === null) return 'null'
  return isArray(sample) ? 'array' : typeof sample
}

const isInstant = (text: string): boolean => text.length > 10 && parseInstant(text) !== undefined

/** A client refuses these as numbers, since they have lost digits. */
const isInexact = (number: number): boolean =>
  Math.abs(number) > Number.MAX_SAFE_INTEGER && Math.abs(number) < 1e21

/** The narrowest value that all of `samples` fit. */
export function inferValue(samples: readonly unknown[], depth = 0): Value {
  if (depth > MAX_DEPTH || samples.every((sample) => sample === null)) return UNKNOWN
  const groups = groupBy(samples, kindOf)
  const kinds = [...groups.keys()].sort()
  return unionOf(kinds.map((kind) => inferKind(kind, groups.get(kind)!, depth)))
}

function inferKind(kind: string, samples: readonly unknown[], depth: number): Value {
  switch (kind) {
    case 'null':
      return NULL
    case 'boolean':
      return BOOLEAN
    case 'number':
      return depth === 0 && (samples as number[]).some(isInexact) ? UNKNOWN : NUMBER
    case 'string':
      if (samples.every(isDay)) return { kind: 'string', format: 'day' }
      return (samples as string[]).every(isInstant) ? { kind: 'string', format: 'date' } : STRING
    case 'array':
      return { kind: 'array', item: inferValue((samples as unknown[][]).flat(), depth + 1) }
    default:
      return inferObject(samples as Members[], depth)
  }
}

function valuesUnder(key: string, samples: readonly Members[]): unknown[] {
  return samples.filter((sample) => Object.hasOwn(sample, key)).map((sample) => sample[key])
}

function inferMember(key: string, samples: readonly Members[], depth: number): Member {
  const values = valuesUnder(key, samples)
  return { value: inferValue(values, depth + 1), isOptional: values.length < samples.length }
}

function isMap(keys: readonly string[], samples: readonly Members[]): boolean {
  if (keys.length > MAX_MEMBERS || !keys.every((key) => LOOKS_LIKE_NAME.test(key))) return true
  // Objects that share no key at all are keyed by their data too.
  const filled = samples.filter((sample) => Object.keys(sample).length > 0)
  return filled.length > 1 && keys.every((key) => valuesUnder(key, filled).length === 1)
}

function inferObject(samples: readonly Members[], depth: number): Value {
  const keys = unique(samples.flatMap((sample) => Object.keys(sample)))
  if (isMap(keys, samples)) {
    const values = samples.flatMap((sample) => Object.values(sample))
    return { kind: 'object', members: new Map(), rest: inferValue(values, depth + 1) }
  }
  return { kind: 'object', members: new Map(keys.map((key) => [key, inferMember(key, samples, depth)])) }
}

/** `described` itself if the samples fit it and add nothing, or else a value that they do fit. */
export function correctValue(described: Value, samples: readonly unknown[], depth = 0): Value {
  const options = optionsOf(described)
  if (depth > MAX_DEPTH || samples.length === 0) return described
  if (options.some(({ kind }) => kind === 'unknown')) return inferValue(samples, depth)

  const groups = groupBy(samples, kindOf)
  const filled = [...groups.keys()].filter((kind) => kind !== 'null')
  const optionsFor = (kind: string): Value[] => options.filter((option) => jsonKindOf(option) === kind)
  if (filled.length > 0 && filled.every((kind) => optionsFor(kind).length === 0))
    return unionOf([inferValue(samples, depth), ...(allowsNull(described) ? [NULL] : [])])

  const corrected = new Map<string, Value>()
  for (const [kind, group] of groups) {
    const correction = correctKind(kind, optionsFor(kind), group, depth)
    if (correction) corrected.set(kind, correction)
  }
  if (corrected.size === 0) return described
  if (corrected.size === 1 && corrected.has('null')) return unionOf([described, NULL])
  return unionOf([...options.filter((option) => !corrected.has(jsonKindOf(option))), ...corrected.values()])
}

/** What takes the place of the options of one kind, if anything has to. */
function correctKind(kind: string, options: Value[], samples: unknown[], depth: number): Value | undefined {
  const [option] = options
  if (!option) return inferKind(kind, samples, depth)
  if (options.every((each) => each.kind === 'literal')) {
    const literals = new Set<unknown>(options.map(({ literal }) => literal))
    if (samples.every((sample) => literals.has(sample))) return undefined
    return kind === 'string' ? STRING : NUMBER
  }
  // Which of several objects a sample was meant as cannot be told.
  if (options.length > 1) return undefined
  switch (option.kind) {
    case 'number':
      if (depth > 0) return undefined
      if ((samples as number[]).some(isInexact)) return UNKNOWN
      return option.format && (samples as number[]).some((each) => Math.abs(each) > MAX_SECONDS)
        ? NUMBER
        : undefined
    case 'string': {
      // Only an attribute itself is converted, so a format matters nowhere else.
      if (depth > 0 || option.format === 'url') return undefined
      const seen = inferKind(kind, samples, depth) as typeof option
      const isReadable = option.format === 'date' && samples.every((each) => parseInstant(each as string))
      return isReadable || seen.format === option.format ? undefined : seen
    }
    case 'array': {
      const item = correctValue(option.item, (samples as unknown[][]).flat(), depth + 1)
      return item === option.item ? undefined : { kind: 'array', item }
    }
    case 'object':
      return correctObject(option, samples as Members[], depth)
    default:
      return undefined
  }
}

function correctObject(described: ObjectValue, samples: Members[], depth: number): Value | undefined {
  // An object with no described members is free-form: one sample's keys say nothing of the next.
  if (described.members.size === 0) return undefined
  const members = new Map(described.members)
  for (const [key, member] of described.members) {
    const values = valuesUnder(key, samples)
    const value = correctValue(member.value, values, depth + 1)
    const isOptional = member.isOptional || values.length < samples.length
    if (value !== member.value || isOptional !== member.isOptional)
      members.set(key, { ...member, value, isOptional })
  }
  for (const key of unique(samples.flatMap((sample) => Object.keys(sample)))) {
    if (!members.has(key) && !described.rest && LOOKS_LIKE_NAME.test(key))
      members.set(key, { ...inferMember(key, samples, depth), isOptional: true })
  }
  const isSame = [...members].every(([key, member]) => described.members.get(key) === member)
  return isSame ? undefined : { ...described, members }
}
