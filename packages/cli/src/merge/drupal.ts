import type { Notes } from '../findings/notes'
import { formatOf, unionOf, type Value } from '../findings/value'
import type { Attribute } from './api'
import type { Evidence } from './evidence'

// Drupal sends much that it computes itself, and neither its responses nor its schemas say which. Its core fields are
// the same on every site, so they are known by name.

const SERVER_SET =
  /^(drupal_internal__\w+|changed|default_langcode|revision_(timestamp|created|default|translation_affected)|content_translation_(source|changed))$/

/** A file's own properties, which come from its upload. */
const SET_BY_UPLOAD = ['uri', 'filemime', 'filesize']

/** The one field that a core entity cannot be saved without. */
const LABELS = ['title', 'name', 'label', 'info']

export function asDrupalAttribute(attribute: Attribute, evidence: Evidence, notes: Notes): Attribute {
  const { type, reads, sampled } = evidence
  const { key, value } = attribute
  if (formatOf(value) === 'unix' && !sampled?.attributes.has(key))
    notes.guess('drupalTimestamp', { type, key })

  const isServerSet = SERVER_SET.test(key) || (type === 'file--file' && SET_BY_UPLOAD.includes(key))
  if (isServerSet) return { ...attribute, readOnly: true, optional: false }
  if (reads.some(({ attributes }) => attributes.has(key))) return attribute
  // The others have defaults, and a response leaves out any that its user may not see.
  const optional = attribute.optional || (!attribute.nullable && !LABELS.includes(key))
  return { ...attribute, optional, value: withOnlyMainRequired(value) }
}

/** A field's first property is its main one. A write needs no other: `processed` of a text is computed from `value`. */
function withOnlyMainRequired(value: Value): Value {
  if (value.kind === 'array') return { ...value, item: withOnlyMainRequired(value.item) }
  if (value.kind === 'union') return unionOf(value.options.map(withOnlyMainRequired))
  if (value.kind !== 'object') return value
  const members = [...value.members].map(
    ([name, member], index) => [name, { ...member, isOptional: member.isOptional || index > 0 }] as const,
  )
  return { ...value, members: new Map(members) }
}
