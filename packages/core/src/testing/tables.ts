import { identify, isSameResource, keyOf, toList } from '../document/linkage'
import type { Members } from '../document/members'
import type { Identifier, Linkage, LinkedIdentifier } from '../document/types'
import { linkageByName } from '../resource/decode'
import { familyOf, type Model } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { writeDocument } from '../server/build-document'
import { withMeta } from '../server/link-meta'
import { rootOf, shapeOf } from '../server/options'

/** A stored resource. It is never changed, only replaced, so a copy of the maps is a snapshot. */
export type Row = Identifier & Readonly<Members>

/** The schema and its rows. */
export interface Dataset {
  readonly model: Model
  readonly tables: Tables
}

export function linkedBy(row: Row, field: RelationshipField): readonly LinkedIdentifier[] {
  return toList(row[field.name] as Linkage)
}

export function toLinkage(field: RelationshipField, targets: readonly Identifier[]): Linkage {
  return field.many ? targets : (targets[0] ?? null)
}

/** Each target once, in its first place and with the last `meta` that it was given. */
export function distinct(targets: readonly LinkedIdentifier[]): LinkedIdentifier[] {
  const found = new Map<string, LinkedIdentifier>()
  for (const target of targets)
    found.set(keyOf(target), withMeta(target, target.meta ?? found.get(keyOf(target))?.meta))
  return [...found.values()]
}

/**
 * Rows by type and id, in the order of their creation, with both sides of each inverse in step.
 * Subtypes are in the table of their root, so an id names one row on any of the family's routes.
 */
export class Tables {
  private rows: Map<string, Map<string, Row>>
  /** The highest numeric id that each table ever had, so that a deleted resource's id is not given out again. */
  private highestIds = new Map<string, number>()
  private readonly model: Model

  constructor(model: Model) {
    this.model = model
    this.rows = new Map([...model.shapes.keys()].map((type) => [type, new Map()]))
  }

  /** The row of this very type. */
  get(identifier: Identifier): Row | undefined {
    const row = this.holderOf(identifier)
    return row?.type === identifier.type ? row : undefined
  }

  /** The row of this type or of a subtype. */
  find(identifier: Identifier): Row | undefined {
    const row = this.holderOf(identifier)
    return row && familyOf(this.model, identifier.type).includes(row.type) ? row : undefined
  }

  /** The row that has this id in the type's table, whatever its own type is. */
  holderOf({ type, id }: Identifier): Row | undefined {
    return this.tableOf(type)?.get(id)
  }

  /** The rows of a type and of its subtypes. */
  list(type: string): Row[] {
    const family = familyOf(this.model, type)
    return [...(this.tableOf(type)?.values() ?? [])].filter((row) => family.includes(row.type))
  }

  nextId(type: string): string {
    return String((this.highestIds.get(rootOf(this.model, type)) ?? 0) + 1)
  }

  /** Stores a row as it is, with no care for inverses. */
  put(row: Row): void {
    const { type, id } = row
    const root = rootOf(this.model, type)
    if (/^\d{1,15}$/.test(id)) this.highestIds.set(root, Math.max(Number(id), this.highestIds.get(root) ?? 0))
    for (const { name, many, options } of shapeOf(this.model, type).relationships) {
      if (!options.from) continue
      const raw = toList(writeDocument(this.model, [type], row, {}).data)[0]!
      row = { ...row, [name]: linkageByName(this.model, raw, name) ?? (many ? [] : null) }
    }
    this.tableOf(type)!.set(id, Object.freeze(row))
  }

  /** Points a relationship at `targets`, and has the other side follow. */
  relate(owner: Identifier, field: RelationshipField, targets: readonly Identifier[]): void {
    const before = linkedBy(this.get(owner)!, field)
    const had = new Set(before.map(keyOf))
    const kept = new Set(targets.map(keyOf))
    for (const target of before) {
      const back = field.inverses.get(target.type)
      if (back && !kept.has(keyOf(target))) this.unlink(target, back, owner)
    }
    for (const target of distinct(targets)) {
      const back = field.inverses.get(target.type)
      if (!back || had.has(keyOf(target))) continue
      const others = linkedBy(this.get(target)!, back)
      // A target that can have only one owner leaves the one that it had.
      if (!back.many && others[0]) this.unlink(others[0], back.inverses.get(others[0].type), target)
      this.setLinkage(target, back, back.many ? [...others, identify(owner)] : [identify(owner)])
    }
    this.setLinkage(owner, field, distinct(targets))
  }

  /** Removes a row, and every link to it. */
  delete(target: Identifier): void {
    this.tableOf(target.type)!.delete(target.id)
    for (const [type, { relationships }] of this.model.shapes) {
      for (const field of relationships) {
        if (!field.targets.includes(target.type)) continue
        for (const row of this.list(type)) if (row.type === type) this.unlink(row, field, target)
      }
    }
  }

  /** Gives a function that goes back to the present state, any number of times. */
  snapshot(): () => void {
    const copy = (rows: Tables['rows']): Tables['rows'] =>
      new Map([...rows].map(([type, table]) => [type, new Map(table)]))
    const rows = copy(this.rows)
    const highestIds = new Map(this.highestIds)
    return () => {
      this.rows = copy(rows)
      this.highestIds = new Map(highestIds)
    }
  }

  /** Takes back all that `change` did if it throws. */
  transact<Result>(change: () => Result): Result {
    const restore = this.snapshot()
    try {
      return change()
    } catch (error) {
      restore()
      throw error
    }
  }

  private tableOf(type: string): Map<string, Row> | undefined {
    return this.rows.get(rootOf(this.model, type))
  }

  private setLinkage(holder: Identifier, field: RelationshipField, targets: readonly Identifier[]): void {
    this.put({ ...this.get(holder)!, [field.name]: toLinkage(field, targets) })
  }

  private unlink(holder: Identifier, field: RelationshipField | undefined, target: Identifier): void {
    const row = this.get(holder)
    if (!row || !field) return
    const isTarget = (linked: Identifier): boolean => isSameResource(linked, target)
    const linked = linkedBy(row, field)
    if (linked.some(isTarget))
      this.setLinkage(
        row,
        field,
        linked.filter((other) => !isTarget(other)),
      )
  }
}
