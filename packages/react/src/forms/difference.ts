import { changes, SideloadError } from '@sideload/core'
import {
  fieldByName,
  getMember,
  isIdentifier,
  isObject,
  isVersion,
  isWritable,
  keyOf,
  Origins,
  toList,
  type Members,
  type Model,
} from '@sideload/core/internal'
import { idOf, UNKNOWN, type Change, type Row } from './baseline'

/** The members of a form's row that are no fields. */
const NOT_FIELDS = ['type', 'id', '$raw', '$key', '$pending']

/** The input of a create or an update, and what it does to the row's baseline. */
export interface Difference extends Pick<Change, 'fields' | 'edits'> {
  readonly input: Members
}

/**
 * The values that a form may write. A form often holds a whole resource, with its read-only and computed fields. Its lock
 * version is left out too, as the baseline's is sent. A name that the schema lacks stays, for the write to refuse.
 */
export function writableValues(model: Model, type: string, values: Members): Members {
  const computed = model.shapes.get(type)?.computed.map(([name]) => name) ?? []
  const writable = Object.entries(values).filter(([name, value]) => {
    const field = fieldByName(model, type, name)
    if (value === undefined || value === UNKNOWN) return false
    if (field?.targets && toList(value).some((item) => isObject(item) && !item.id && item.lid !== undefined))
      throw new SideloadError(
        `${type}.${name} has a row with a lid. To create it, name the relationship in owned`,
      )
    if (field) return isWritable(field) && (field.targets !== undefined || !isVersion(field))
    if (name === 'lid') return false
    return !NOT_FIELDS.includes(name) && !computed.includes(name)
  })
  return Object.fromEntries(writable)
}

/** What a row's values change, or `undefined` if they change nothing. */
export function differenceOf(model: Model, row: Row, values: Members): Difference | undefined {
  const { type, id, raw } = row
  const before: Members = { ...row.fields, type, id, ...(raw && { $raw: raw }) }
  const after = { ...values }
  const toManys = new Set<string>()
  for (const [name, value] of Object.entries(values)) {
    const field = fieldByName(model, type, name)
    const shown = getMember(row.fields, name)
    const isToMany = field
      ? field.targets && field.many
      : [shown, value].some((list) => Array.isArray(list) && list.some(isIdentifier))
    if (isToMany) {
      toManys.add(name)
      after[name] = value ?? []
      const links = comparedLinks(toList(shown), row.unknownLinks?.[name], toList(value))
      before[name] = field ? links : markedAsLinks(links)
    }
    // This also keeps an empty input from removing a link that the form did not show.
    if (field?.targets && hasSameTargets(toList(before[name]), toList(value))) delete after[name]
  }

  const input: Members = changes(before as { id: string }, after)
  const changed = Object.entries(after).filter(([name]) => getMember(input, name) !== undefined)
  if (changed.length === 0) return undefined
  const edits = changed.flatMap(([name, value]) =>
    toManys.has(name) ? [[name, { before: toList(before[name]), after: toList(value) }] as const] : [],
  )
  return {
    input,
    fields: Object.fromEntries(changed.filter(([name]) => !toManys.has(name))),
    edits: Object.fromEntries(edits),
  }
}

/** `changes` compares plain copies by content, as it has no schema. It is left to judge a link that has `meta`. */
function hasSameTargets(shown: readonly unknown[], wanted: readonly unknown[]): boolean {
  const isSame = (a: unknown, b: unknown): boolean =>
    isIdentifier(a) && isIdentifier(b) ? keyOf(a) === keyOf(b) && !('meta' in b) : idOf(a) === idOf(b)
  return shown.length === wanted.length && shown.every((item, index) => isSame(item, wanted[index]))
}

/** With no schema, `[]` is sent as an attribute unless the list that it replaces is known to be linkage. */
function markedAsLinks(items: readonly unknown[]): readonly unknown[] {
  if (Origins.get(items)) return items
  const linkage = items.filter(isIdentifier).map(({ type, id }) => ({ type, id }))
  return Origins.set([...items], { linkage, extent: 'other' })
}

/** A link that may or may not be there is taken to be the opposite of what is wanted, so that it is written. */
function comparedLinks(
  shown: readonly unknown[],
  unknownIds: readonly string[] = [],
  wanted: readonly unknown[],
): readonly unknown[] {
  if (unknownIds.length === 0) return shown
  const wantedIds = wanted.map(idOf)
  return shown.filter((item) => !(unknownIds.includes(idOf(item)) && wantedIds.includes(idOf(item))))
}
