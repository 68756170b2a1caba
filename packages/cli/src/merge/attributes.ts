import { isDay, parseInstant } from '../core'
import type { DescribedAttribute, SampledType, Shape } from '../findings/findings'
import { unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { SERVERS, type Server } from '../findings/servers'
import { formatOf, isScalar, optionsOf, unionOf, UNKNOWN, withoutNull, type Value } from '../findings/value'
import { wordsOf } from '../findings/words'
import type { Attribute } from './api'
import { asDrupalAttribute } from './drupal'
import { describesWrites, type Evidence } from './evidence'
import { correctValue, inferValue } from './sampled-values'

/** Laravel writes an instant in UTC, with microseconds. */
const LARAVEL_INSTANT = /\.\d{6}Z$/
const NAMED_AS_INSTANT = /. at$/
/** Such a string may be a day, an instant, or in a format of its own. */
const NAMED_AS_DATE = /. (at|date|datetime|timestamp)$/
const NAMED_AS_SERVER_TIMESTAMP = /^(created|updated|inserted|modified) at$/

const inWords = (key: string): string => wordsOf(key).join(' ').toLowerCase()

interface Context {
  readonly server: Server | undefined
  /** Where an attribute has one of these names, the relationship keeps it. */
  readonly relationshipKeys: readonly string[]
}

export function mergeAttributes(
  evidence: Evidence,
  { server, relationshipKeys }: Context,
  notes: Notes,
): Attribute[] {
  const { type, reads, creates, updates, sampled, example } = evidence
  function isFree(key: string): boolean {
    if (!relationshipKeys.includes(key)) return true
    notes.add('skipped', 'The attribute has the name of a relationship, and is in $raw', `${type}.${key}`)
    return false
  }
  const keys = unique(
    [...reads, ...creates, ...updates].flatMap(({ attributes }) => [...attributes.keys()]),
  ).filter(isFree)
  const attributes = new Map(keys.map((key) => [key, describedAttribute(key, evidence, notes)]))

  // Examples are written by hand and go stale, so they count only where no schema says anything.
  const hasReads = reads.some((shape) => shape.attributes.size > 0)
  const shown = sampled?.attributes.size || hasReads ? sampled : example
  for (const key of [...(shown?.attributes.keys() ?? [])].filter(isFree)) {
    const described = attributes.get(key)
    const subject = `${type}.${key}`
    if (!described && hasReads)
      notes.add('corrected', 'Samples have a field that the description lacks', subject)
    attributes.set(
      key,
      described
        ? correctedAttribute(described, shown!, subject, notes)
        : sampledAttribute(key, shown!, type, notes),
    )
  }
  return [...attributes.values()]
    .map((attribute) =>
      server === SERVERS.drupal ? asDrupalAttribute(attribute, evidence, notes) : attribute,
    )
    .map((attribute) => withGuessedValue(attribute, evidence, server, notes))
}

/** Where no sample has a value, a plain string may be a date, and a schema that says nothing leaves it unknown. */
function withGuessedValue(
  attribute: Attribute,
  evidence: Evidence,
  server: Server | undefined,
  notes: Notes,
): Attribute {
  const { type, reads, creates, updates, sampled } = evidence
  const { key, value } = attribute
  if (sampled?.attributes.get(key)?.values.some((each) => each !== null)) return attribute
  if (value.kind === 'unknown') notes.guess('unknownValue', { type, key })
  if (value.kind !== 'string' || value.format || attribute.version) return attribute

  const example = [...reads, ...creates, ...updates]
    .map(({ attributes }) => attributes.get(key)?.example)
    .find((each) => typeof each === 'string')
  const hasDateExample = example !== undefined && parseInstant(example) !== undefined
  // Laravel's exporter cannot state a format. Any other description could have, so its string stays one.
  if (hasDateExample && (server === SERVERS.laravel || LARAVEL_INSTANT.test(example))) {
    notes.guess('dateFromExample', { type, key })
    return { ...attribute, value: { kind: 'string', format: isDay(example) ? 'day' : 'date' } }
  }
  // It gives no example for what was null in its database.
  if (server === SERVERS.laravel && example === undefined && NAMED_AS_INSTANT.test(inWords(key))) {
    notes.guess('dateFromName', { type, key })
    return { ...attribute, value: { kind: 'string', format: 'date' } }
  }
  if (hasDateExample || NAMED_AS_DATE.test(inWords(key))) notes.guess('perhapsDate', { type, key })
  return attribute
}

function describedAttribute(key: string, evidence: Evidence, notes: Notes): Attribute {
  const { type, reads, creates, updates } = evidence
  const within = (shapes: readonly Shape[]): DescribedAttribute[] =>
    shapes.flatMap(({ attributes }) => attributes.get(key) ?? [])
  const read = within(reads)
  const written = within([...creates, ...updates])
  const all = [...read, ...written]
  const main = read.length > 0 ? read : written

  const isUnwritten = written.length === 0 && describesWrites(evidence)
  const isMarked = (written.length > 0 ? written : read).every(({ isReadOnly }) => isReadOnly)
  if (isUnwritten && !isMarked) notes.guess('readOnly', { type, key })
  const readOnly = isMarked || isUnwritten

  const isUnread = read.length === 0 && reads.length > 0
  const isSecret = main.every(({ isWriteOnly }) => isWriteOnly)
  const isSampled = evidence.sampled?.attributes.has(key)
  if (isUnread && !isSecret && !readOnly && !isSampled) notes.guess('writeOnly', { type, key })

  const value = mergeValues([read, written].map((list) => list.map((each) => each.value)))
  const nullable = main.some(({ isNullable }) => isNullable)
  const version = all.some(({ isVersion }) => isVersion) && canBeVersion(value)
  return {
    key,
    value,
    nullable,
    // What is read-only may be absent anyway, and what is nullable or a version may be left out of a create.
    optional:
      !readOnly && (mayBeAbsent(key, evidence) || (!nullable && !version && !isRequired(key, evidence))),
    readOnly,
    writeOnly: !readOnly && (isSecret || isUnread),
    version,
    description: all.find(({ description }) => description)?.description,
    isDeprecated: main.some(({ isDeprecated }) => isDeprecated),
  }
}

/** Whether a read may come without it. The answers to writes often have fewer fields, and do not count. */
function mayBeAbsent(key: string, { reads }: Evidence): boolean {
  const main = reads.find(({ attributes }) => attributes.has(key))?.attributes.get(key)
  if (!main) return false
  const isLacking = reads.some(
    ({ endpoint, attributes }) => endpoint?.method === 'get' && attributes.size > 0 && !attributes.has(key),
  )
  return isLacking || main.isRequired === false
}

/** Whether a create must give it. With no described create, the responses are all there is to go by. */
function isRequired(key: string, { reads, creates }: Evidence): boolean {
  const shapes = creates.length > 0 ? creates : reads.slice(0, 1)
  return shapes.length > 0 && shapes.every(({ attributes }) => attributes.get(key)?.isRequired)
}

/** The value of the first group that tells any. Scalars add up, and of objects the most telling shape's is kept. */
function mergeValues(groups: readonly Value[][]): Value {
  for (const group of groups) {
    const known = unique(group).filter(({ kind }) => kind !== 'unknown')
    if (known.length === 0) continue
    if (!known.every(isScalar)) return known.find((value) => !isScalar(value))!
    return known.length === 1 ? known[0]! : unionOf(known.flatMap(optionsOf))
  }
  return UNKNOWN
}

function canBeVersion(value: Value): boolean {
  return ['string', 'number'].includes(value.kind) && !['day', 'url'].includes(formatOf(value) ?? '')
}

function sampledAttribute(key: string, sampled: SampledType, type: string, notes: Notes): Attribute {
  const { values, wholeCount } = sampled.attributes.get(key)!
  // Otherwise every create would have to make one up.
  const readOnly = NAMED_AS_SERVER_TIMESTAMP.test(inWords(key))
  if (readOnly) notes.guess('readOnlyByName', { type, key })
  return {
    key,
    value: withoutNull(inferValue(values)),
    nullable: values.includes(null),
    optional: !readOnly && wholeCount < sampled.wholeCount,
    readOnly,
    writeOnly: false,
    version: false,
  }
}

function correctedAttribute(
  described: Attribute,
  type: SampledType,
  subject: string,
  notes: Notes,
): Attribute {
  const { values, wholeCount } = type.attributes.get(described.key)!
  const value = correctValue(
    described.value,
    values.filter((each) => each !== null),
  )
  const nullable = described.nullable || values.includes(null)
  const optional = described.optional || (!described.readOnly && wholeCount < type.wholeCount)
  if (value !== described.value) notes.add('corrected', 'Samples show another or a more exact type', subject)
  if (nullable !== described.nullable) notes.add('corrected', 'Samples show that it may be null', subject)
  if (optional !== described.optional) notes.add('corrected', 'Samples show that it may be absent', subject)
  if (described.writeOnly) notes.add('corrected', 'Samples show that it is not write-only', subject)
  return {
    ...described,
    value,
    nullable,
    optional,
    writeOnly: false,
    version: described.version && canBeVersion(value),
  }
}
