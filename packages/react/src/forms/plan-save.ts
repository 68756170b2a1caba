// Compares a form's values with its baseline, and lists the writes that would make the server equal to them. All of them
// are checked and encoded here, so bad input throws before any of them shows.
//
//   baseline  { status: 'new',  items: [{ id: 1, quantity: 1 }, { id: 2 }] }
//   values    { status: 'paid', items: [{ id: 1, quantity: 5 }, { lid: 'a', quantity: 7 }] }
//   steps     update the order, delete item 2, update item 1, create an item with that order
//
// A delete comes early, so that a new row can take over its unique values. It comes last if the parent has to unlink the
// row first, or if any row moves to another parent, as the server may delete a row's own rows with it.

import { SideloadError, type Identifier } from '@sideload/core'
import {
  badInput,
  familyOf,
  getMember,
  isObject,
  isWritable,
  keyOf,
  toList,
  type Members,
  type Model,
  type Operation,
  type RelationshipField,
} from '@sideload/core/internal'
import { idOf, ROOT, slotOf, type Change, type Row, type Rows } from './baseline'
import { differenceOf, writableValues, type Difference } from './difference'
import { isLinkedByParent, linkToParent, ownedBy, type Owned, type OwnedTree } from './owned'
import { RowIndex, type Identify } from './row-index'
import { idIn, versionsIn } from './values'

/** One operation of a save. */
export interface Step extends Change {
  readonly operation: Operation
  /** The type whose route it goes to. */
  readonly route: string
  readonly input: Members
  /** Where its row is in the values, such as `['items', '1']`. For a delete, where the row was. */
  readonly path: readonly string[]
  readonly values?: Members
  /** Whether it changes which parent an owned row has. */
  readonly relinks?: boolean
  /** It is a create with the client-made id of an earlier one, whose response was lost. */
  readonly isRepeat?: boolean
}

export interface PlannerParts {
  readonly model: Model
  readonly rows: Rows
  readonly identify: Identify
  readonly peek: (resource: Identifier) => Identifier | undefined
  /** Adds a resource to the baseline that the values have, and that it never had. */
  readonly adopt: (resource: Identifier, place: Partial<Row>) => Row
  readonly encode: (action: Change['action'], resource: Pick<Identifier, 'type'>, input: Members) => Operation
}

/** A row of the values, and where it stands. */
interface Place {
  readonly values: Members
  readonly path: readonly string[]
  readonly name: string
  readonly type: string
  readonly route: string
  readonly owned: OwnedTree
  readonly slot?: string
  /** What the baseline has under that name. */
  readonly row: Row | undefined
  /** The link to its parent, if the row has that. */
  readonly link?: Members
}

/** A row of the values that has rows of its own. It has no id while the to-ones that it needs are being created. */
interface Parent extends Pick<Place, 'values' | 'path' | 'name' | 'row'> {
  readonly id?: Identifier
}

export function planSave(parts: PlannerParts, type: string, owned: OwnedTree, values: Members): Step[] {
  return new Planner(parts).plan(type, owned, values)
}

class Planner {
  readonly #parts: PlannerParts
  readonly #steps: Step[] = []
  readonly #rows: RowIndex
  /** The slots of the rows in the values, by name. */
  readonly #named = new Map<string, string>()
  /** The rows of the baseline that stay, or are being deleted already, by `type:id`. */
  readonly #handled = new Set<string>()
  /** The owned relationships that the values give, with the rows that they had. Those that they leave out lose no row. */
  readonly #given: (Owned & { rows: readonly Row[]; path: readonly string[] })[] = []
  #hasMove = false

  constructor(parts: PlannerParts) {
    this.#parts = parts
    this.#rows = new RowIndex(parts.rows, parts.identify)
  }

  plan(type: string, owned: OwnedTree, values: Members): Step[] {
    const row = this.#rows.named(ROOT)
    const id = idIn(values, 'id')
    if (row && id !== undefined && this.#rows.withId(row.type, id) !== row)
      throw new SideloadError(
        `useSave ${type}: the values have the id ${id}, but the resource is ${keyOf(row)}. Give the form a key, so that it starts over with each resource`,
      )
    const ownType =
      row?.type ?? this.#typeOfNew(values, familyOf(this.#parts.model, type), `useSave ${type}: type`)
    this.#save({ values, path: [], name: ROOT, type: ownType, route: type, owned, row })

    const [early, late]: [Step[], Step[]] = [[], []]
    for (const { rows, path, ...one } of this.#given) {
      const isEarly = !this.#hasMove && !isLinkedByParent(one.field)
      ;(isEarly ? early : late).push(...this.#deletesOf(rows, one, path))
    }
    const afterRoot = this.#steps[0]?.row.name === ROOT ? 1 : 0
    return [...this.#steps.slice(0, afterRoot), ...early, ...this.#steps.slice(afterRoot), ...late]
  }

  /** Adds the steps for one row and all that it owns. */
  #save(place: Place): Identifier {
    const { model } = this.#parts
    const { values, type, row: known } = place
    const owned = ownedBy(model, type, place.owned)
    const given = owned.filter(({ field }) => getMember(values, field.name) !== undefined)
    // A row that was deleted and is back in the form is made again, with what the values leave out.
    const all = { ...(known?.isDeleted && known.fields), ...values, ...place.link }
    for (const { field } of owned) delete all[field.name]
    const fields = writableValues(model, type, all)

    // Rows that their parent links to come first in two cases. A to-one may be required to create the parent. And a
    // parent with a lock version is updated only once, as a second update may not know the version that the first made.
    const existing = known?.isDeleted ? undefined : known
    const isLocked =
      existing !== undefined && Object.keys(versionsIn(model, type, existing.fields)).length > 0
    const isNeededFirst = ({ field }: Owned): boolean => isLinkedByParent(field) && (!field.many || isLocked)
    const parent = existing ? { ...place, id: { type, id: existing.id } } : place
    const slots = new Map<string, string>()
    for (const one of given.filter(isNeededFirst)) {
      const targets = this.#saveRows(one.field.many ? parent : place, one, slots)
      fields[one.field.name] = one.field.many ? targets : (targets[0] ?? null)
    }

    const row = existing ?? this.#create(place, fields, slots)
    this.#handled.add(keyOf(row))
    // A relationship that the values leave out keeps its rows, even one that another relationship lets go of.
    for (const { field } of owned.filter((one) => !given.includes(one) && isLinkedByParent(one.field)))
      for (const kept of this.#rows.linkedBy(row, field.name)) this.#handled.add(keyOf(kept))
    if (row === known) {
      if (place.link) slots.set(keyOf(row), place.slot!)
      this.#update(place, row, differenceOf(model, row, fields), slots)
    }

    const id = { type: row.type, id: row.id }
    for (const one of given.filter((other) => !isNeededFirst(other))) {
      const linked = new Map<string, string>()
      const targets = this.#saveRows({ ...place, id }, one, linked)
      if (isLinkedByParent(one.field))
        this.#update(place, row, differenceOf(model, row, { [one.field.name]: targets }), linked)
    }
    return id
  }

  /** Saves the rows of one owned relationship, and notes them in `slots`. Returns them in order. */
  #saveRows(parent: Parent, owned: Owned, slots: Map<string, string>): Identifier[] {
    const { field } = owned
    const value = parent.values[field.name]
    const path = [...parent.path, field.name]
    if (value !== null && Array.isArray(value) !== field.many)
      throw badInput(path.join('.'), field.many ? 'an array of rows' : 'one row or null', value)
    const slot = slotOf(parent.name, field.name)
    const linked = parent.row && isLinkedByParent(field) ? this.#rows.linkedBy(parent.row, field.name) : []
    const shared = linked.filter((row) => row.slot?.startsWith(slotOf(parent.name, '')))
    this.#given.push({ ...owned, rows: [...this.#rows.inSlot(slot), ...shared], path })
    const rows = Array.isArray(value) ? (value as unknown[]) : toList(value)
    return rows.map((values, index) => {
      const saved = this.#save(
        this.#placeOf(values, field.many ? [...path, `${index}`] : path, parent, owned),
      )
      slots.set(keyOf(saved), slot)
      return saved
    })
  }

  /** Finds the row of the baseline that a row of the values stands for, if there is one. */
  #placeOf(values: unknown, path: readonly string[], parent: Parent, { field, below }: Owned): Place {
    const where = path.join('.')
    if (!isObject(values)) throw badInput(where, 'a row with an id or a lid', values)
    const [id, lid] = [idIn(values, 'id'), idIn(values, 'lid')]
    if (id === undefined && lid === undefined)
      throw new SideloadError(`${where}: a row needs its id, or a lid of the app's choice if it is new`)

    const slot = slotOf(parent.name, field.name)
    const lidName = `${slot}/${JSON.stringify(lid)}`
    const types = typeof values.type === 'string' ? familyOf(this.#parts.model, values.type) : field.targets
    const created = lid === undefined ? undefined : this.#rows.named(lidName)
    // A row that keeps its lid and gets another type is made again.
    let row = created && types.includes(created.type) ? created : undefined
    if (!row && id !== undefined) {
      const found = new Set(types.flatMap((type) => this.#rows.withId(type, id) ?? []))
      if (found.size > 1) throw badInput(`${where}.type`, types.join(' or '), values.type)
      row = [...found][0]
    }
    const type = row?.type ?? this.#typeOfNew(values, field.targets, `${where}.type`)
    const linkName = parent.id && linkToParent(field, type)
    if (!row && lid === undefined) row = this.#adopt({ type, id: id! }, slot, linkName, parent.id)
    if (!row && !linkName && !isWritable(field))
      throw new SideloadError(`${where}: cannot be added, as ${field.owner}.${field.name} is read-only`)

    const name = row?.name ?? lidName
    // A row that its parent links to may be in two relationships, as one address is for billing and shipping.
    const earlierSlot = this.#named.get(name)
    if (earlierSlot !== undefined && (earlierSlot === slot || linkName || !row || row.isDeleted))
      throw new SideloadError(`${where}: another row has the same ${name === lidName && lid ? 'lid' : 'id'}`)
    this.#named.set(name, slot)
    this.#hasMove ||= row !== undefined && row.slot !== slot
    const link = linkName ? { [linkName]: parent.id } : undefined
    return { values, path, name, type, route: this.#routeOf(field, type), owned: below, slot, row, link }
  }

  #typeOfNew({ type }: Members, targets: readonly string[], where: string): string {
    const isOneFamily = targets.every((one) => familyOf(this.#parts.model, targets[0]!).includes(one))
    const chosen = type ?? (isOneFamily ? targets[0] : undefined)
    if (typeof chosen === 'string' && targets.includes(chosen)) return chosen
    throw badInput(where, targets.join(' or '), type)
  }

  /** A row that is cached as its parent's needs no write to be in that slot. */
  #adopt(named: Identifier, slot: string, linkName?: string, parent?: Identifier): Row {
    const { peek, adopt, identify } = this.#parts
    const resource = peek(named) ?? identify(named)
    const linked = linkName && getMember(resource as Identifier & Members, linkName)
    const isInSlot = linked && idOf(linked) === identify(parent!).id
    return adopt(resource, isInSlot ? { slot, fields: { [linkName]: parent } } : {})
  }

  /** A subtype may have no route of its own, so its row goes to that of the declared target. */
  #routeOf({ targets }: RelationshipField, type: string): string {
    return targets.find((target) => familyOf(this.#parts.model, target).includes(type)) ?? type
  }

  #create(place: Place, fields: Members, slots: ReadonlyMap<string, string>): Row {
    const { type, name, slot, path, values } = place
    // Only the form's own resource may bring a client-made id. A row's could be the key of a form library.
    const givenId = name === ROOT && !place.row ? idIn(values, 'id') : undefined
    const isRepeat = place.row?.mayExist === true
    const input = { ...fields, id: isRepeat ? place.row.id : givenId }
    const operation = this.#parts.encode('create', place, input)
    const row = { type, id: operation.resource.id, name, slot, fields }
    const request = { operation, route: type, input, path, values, isRepeat }
    this.#steps.push({ action: 'create', row, fields: {}, edits: {}, slots, ...request })
    return row
  }

  #update(
    place: Place,
    row: Row,
    difference: Difference | undefined,
    slots: ReadonlyMap<string, string>,
  ): void {
    if (!difference) return
    const { route, path, values } = place
    const operation = this.#parts.encode('update', row, difference.input)
    const relinks = Object.keys(difference.input).some(
      (name) => place.owned.has(name) || getMember(place.link, name),
    )
    this.#steps.push({ action: 'update', row, ...difference, slots, operation, route, path, values, relinks })
  }

  /** The deletes of those of the rows that the values lack, and of what those own. One that another links to goes after it. */
  #deletesOf(rows: readonly Row[], { field, below }: Owned, path: readonly string[]): Step[] {
    const { model, encode } = this.#parts
    return rows.flatMap((row) => {
      if (this.#handled.has(keyOf(row))) return []
      this.#handled.add(keyOf(row))
      const input = { id: row.id }
      const steps: Step[] = []
      if (!row.isDeleted || row.mayExist) {
        const request = {
          operation: encode('delete', row, input),
          route: this.#routeOf(field, row.type),
          input,
        }
        steps.push({ action: 'delete', row, fields: {}, edits: {}, slots: new Map(), ...request, path })
      }
      // The rows under its name are those of the row that has taken its place.
      if (this.#named.has(row.name)) return steps
      for (const one of ownedBy(model, row.type, below)) {
        const deletes = this.#deletesOf(this.#rows.inSlot(slotOf(row.name, one.field.name)), one, path)
        if (isLinkedByParent(one.field)) steps.push(...deletes)
        else steps.unshift(...deletes)
      }
      return steps
    })
  }
}
