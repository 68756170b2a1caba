import { identify, isSameResource } from '../document/linkage'
import { isObject, type Members } from '../document/members'
import type { Identifier } from '../document/types'
import type { Model } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { fieldByKey } from '../server/fields'
import { rootOf, shapeOf } from '../server/options'
import { pointerTo, problem, refusal } from '../server/refusal'
import { idOf, newRow, readInput, typeOfNew, type Relation } from './input'
import type { Row, Tables } from './tables'

/** `MockDatabase`, on the untyped side of the border. */
export interface Database {
  get(type: string, id: string): Row | undefined
  list(type: string): Row[]
  create(type: string, input: Members): Row
  update(type: string, input: Members): Row
  delete(type: string, input: Members): void
}

export function findRow(tables: Tables, identifier: Identifier): Row {
  const row = tables.find(identifier)
  if (row) return row
  throw refusal([problem(404, `There is no ${identifier.type} resource with the id "${identifier.id}"`)])
}

/** A route's relationship as the row's own type declares it. On a base's route, not every row has it. */
export function relationshipOf(model: Model, row: Row, { key }: RelationshipField): RelationshipField {
  const field = fieldByKey(model, row.type, key)
  if (field?.targets) return field
  throw refusal([problem(404, `${row.type} has no relationship "${key}"`)])
}

/** Each change checks all that it needs before it touches the tables, and refuses with the status that a server would. */
export function createDatabase(
  model: Model,
  tables: Tables,
  generateId?: (type: string) => string | undefined,
): Database {
  function save(row: Row, relations: readonly Relation[]): Row {
    const missing = relations.flatMap(([field, targets]) =>
      targets
        .filter((target) => !tables.get(target) && !isSameResource(target, row))
        .map(({ type, id }) =>
          problem(404, `There is no ${type} resource with the id "${id}"`, { pointer: pointerTo(field) }),
        ),
    )
    if (missing.length > 0) throw refusal(missing)
    tables.put(row)
    for (const [field, targets] of relations) tables.relate(identify(row), field, targets)
    return tables.get(row)!
  }

  return {
    get: (type, id) => shapeOf(model, type) && tables.find({ type, id }),
    list: (type) => shapeOf(model, type) && tables.list(type),
    create(base, input) {
      const type = typeOfNew(model, base, input)
      const { attributes, relations } = readInput(model, type, input)
      const id = idOf(type, { id: input.id ?? generateId?.(type) ?? tables.nextId(type) })
      if (tables.holderOf({ type, id }))
        throw refusal([
          problem(409, `The id "${id}" is taken in ${rootOf(model, type)}`, { pointer: '/data/id' }),
        ])
      return save(newRow(model, { type, id }, attributes), relations)
    },
    update(type, input) {
      // The row says which subtype's fields the input may have.
      const stored = isObject(input) ? tables.find({ type, id: String(input.id) }) : undefined
      const { attributes, relations } = readInput(model, stored?.type ?? type, input)
      return save({ ...findRow(tables, { type, id: idOf(type, input) }), ...attributes }, relations)
    },
    delete: (type, input) => tables.delete(findRow(tables, { type, id: idOf(type, input) })),
  }
}
