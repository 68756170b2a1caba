// What a form takes the server to have: the resource and its owned rows as they were first given, plus the form's own
// writes since. As in the store, the open writes are a layer on top, so one that fails needs no rollback.
//
// A form opens with the title "sweep" and saves "mop". From then on its baseline has "mop", so going back to "sweep" is a
// change. If that write is refused, the baseline has "sweep" again. If its response is lost, the title is unknown, and
// the next save sends it whatever it is.

import type { Identifier, ResourceObject } from '@sideload/core'
import {
  applyEdit,
  isIdentifier,
  isTemporaryId,
  keyOf,
  toList,
  type Members,
  type Model,
} from '@sideload/core/internal'
import { linkToParent, ownedBy, type OwnedTree } from './owned'

/** The value of a field whose write got no response. It equals no other. */
export const UNKNOWN = Symbol('unknown')

/** The `name` of the form's own resource. */
export const ROOT = ''

/** The form's own resource, or one that it owns. One that the form created keeps its temporary id here. */
export interface Row extends Identifier {
  /** What the form calls it. A row that is deleted and put back is a new resource with the same name. */
  readonly name: string
  readonly fields: Members
  /** The relationship that it is a row of, from `slotOf`. */
  readonly slot?: string | undefined
  /** As it was read. */
  readonly raw?: ResourceObject | undefined
  /** For each to-many, the ids that may or may not be linked, as a response was lost. */
  readonly unknownLinks?: Readonly<Record<string, readonly string[]>>
  readonly isDeleted?: boolean
  /** It counts as deleted, but its create got no response. The client made its id, so that can be used again. */
  readonly mayExist?: boolean
}

/** By `type:id`. */
export type Rows = Map<string, Row>

/** What one operation does to the baseline. */
export interface Change {
  readonly action: 'create' | 'update' | 'delete'
  readonly row: Row
  /** The new values of attributes and to-ones. */
  readonly fields: Members
  /** Each to-many as it was compared, and as it was wanted. */
  readonly edits: Readonly<Record<string, { before: readonly unknown[]; after: readonly unknown[] }>>
  /** The rows that it puts in a slot, by `type:id`. */
  readonly slots: ReadonlyMap<string, string>
}

/** A write of the form's, as the baseline sees it. */
export interface Layer {
  readonly isSettled: boolean
  /** Those that the server has, or is expected to take. */
  readonly changes: readonly Change[]
  /** No response told whether the server has them. */
  readonly isUnknown: boolean
}

export class Baseline<Write extends Layer> {
  /** The rows with every write before the first open one. */
  readonly #settled: Rows = new Map()
  readonly #writes: Write[] = []

  get openWrites(): Write[] {
    return this.#writes.filter(({ isSettled }) => !isSettled)
  }

  /** Adds a resource that was read, and the rows that it owns. */
  show(model: Model, resource: Identifier, owned: OwnedTree, place: Partial<Row> = {}): Row {
    const { type, id, $raw } = resource as Identifier & { $raw?: ResourceObject }
    const row = {
      type,
      id,
      name: keyOf(resource),
      raw: $raw,
      ...place,
      fields: { ...resource, ...place.fields },
    }
    if (!this.#settled.has(keyOf(row))) this.#settled.set(keyOf(row), row)
    for (const { field, below } of ownedBy(model, type, owned)) {
      for (const child of toList((row.fields as Members)[field.name]).filter(isIdentifier)) {
        const link = linkToParent(field, child.type)
        const fields = link === undefined ? {} : { [link]: { type, id } }
        this.show(model, child, below, { slot: slotOf(row.name, field.name), fields })
      }
    }
    return row
  }

  add(write: Write): void {
    this.#writes.push(write)
  }

  /** Takes fields as the server is now known to have them. */
  learn(resource: Identifier, fields: Members): void {
    this.#foldSettled()
    const row = this.#settled.get(keyOf(resource))
    if (row) this.#settled.set(keyOf(row), { ...row, fields: { ...row.fields, ...fields } })
  }

  /** The rows with all writes, but for those in `without`. */
  rows(without: readonly Write[] = []): Rows {
    this.#foldSettled()
    const rows = new Map(this.#settled)
    for (const write of this.#writes) if (!without.includes(write)) apply(rows, write)
    return rows
  }

  #foldSettled(): void {
    while (this.#writes[0]?.isSettled) apply(this.#settled, this.#writes.shift()!)
  }
}

export function slotOf(parentName: string, relationship: string): string {
  return `${parentName}/${relationship}`
}

/** The id of one item of a to-many, which is a resource, an identifier or an id. */
export function idOf(item: unknown): string {
  return isIdentifier(item) ? item.id : String(item)
}

function apply(rows: Rows, { changes, isUnknown }: Layer): void {
  for (const change of changes) {
    const key = keyOf(change.row)
    if (isUnknown && change.action === 'create' && !isTemporaryId(change.row.id))
      rows.set(key, { ...change.row, isDeleted: true, mayExist: true })
    // After a lost response, a create and a delete count as not made, so that the next save makes them.
    if (isUnknown && change.action !== 'update') continue
    const row = change.action === 'create' ? change.row : rows.get(key)
    if (!row) continue
    rows.set(
      key,
      change.action === 'delete'
        ? { ...row, isDeleted: true, mayExist: false }
        : changed(row, change, isUnknown),
    )
    for (const [movedKey, slot] of isUnknown ? [] : change.slots) {
      const moved = rows.get(movedKey)
      if (moved) rows.set(movedKey, { ...moved, slot })
    }
  }
}

function changed(row: Row, change: Change, isUnknown: boolean): Row {
  const fields = { ...row.fields }
  const unknownLinks = { ...row.unknownLinks }
  for (const [name, value] of Object.entries(change.fields)) fields[name] = isUnknown ? UNKNOWN : value
  for (const [name, { before, after }] of Object.entries(change.edits)) {
    const [had, has] = [new Set(before.map(idOf)), new Set(after.map(idOf))]
    const isTouched = (id: string): boolean => had.has(id) !== has.has(id)
    const untouched = (unknownLinks[name] ?? []).filter((id) => !isTouched(id))
    unknownLinks[name] = isUnknown ? [...untouched, ...[...had, ...has].filter(isTouched)] : untouched
    const linked = toList(fields[name])
    // Until it is known, the targets on both sides are kept at hand.
    const kept = isUnknown ? before.filter((item) => has.has(idOf(item))) : before
    fields[name] = edited(linked, kept, after)
  }
  return { ...row, fields, unknownLinks }
}

/**
 * A to-many is saved as an edit. If [a] → [a, b] fails and [a, b] → [a, b, c] succeeds, the server has [a, c], and so
 * must the baseline.
 */
function edited(
  linked: readonly unknown[],
  before: readonly unknown[],
  after: readonly unknown[],
): unknown[] {
  const items = [...linked, ...after]
  // A bare id is of the same target as a resource with that id.
  const isTyped = [...items, ...before].every(isIdentifier)
  const linksOf = (list: readonly unknown[]): Identifier[] =>
    list.map((item) => ({ type: isTyped ? (item as Identifier).type : '', id: idOf(item) }))
  const byKey = new Map(linksOf(items).map((link, index) => [keyOf(link), items[index]]))
  const links = applyEdit(linksOf(linked), { before: linksOf(before), after: linksOf(after) })
  return links.map((link) => byKey.get(keyOf(link)))
}
