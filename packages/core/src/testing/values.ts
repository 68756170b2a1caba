import { toList } from '../document/linkage'
import { getMember, isObject } from '../document/members'
import { encodeAttribute } from '../resource/encode'
import { fieldByName } from '../schema/model'
import type { Field } from '../schema/shapes'
import { linkedBy, type Dataset, type Row } from './tables'

/** A value in the form in which it is sorted and filtered. */
export type Comparable = string | number | boolean

/** Made on first use, since an `Intl` object takes milliseconds to make. */
let collator: Intl.Collator | undefined

/** Text is ordered as in a dictionary, with digits by their number, so that the id 9 comes before 10. */
export function compareValues(a: Comparable, b: Comparable): number {
  if (typeof a !== 'string' && typeof b !== 'string') return Number(a) - Number(b)
  return (collator ??= new Intl.Collator('en', { numeric: true })).compare(String(a), String(b))
}

/** Whether an attribute may hold arrays and objects. */
export function isStructured(field: Field): boolean {
  return !field.targets && (field.codec.kind === 'json' || field.codec.kind === 'custom')
}

/** The resources at the end of a path of relationships. */
export function rowsAt({ model, tables }: Dataset, row: Row, steps: readonly string[]): Row[] {
  const follow = (owner: Row, name: string): Row[] => {
    const field = fieldByName(model, owner.type, name)
    return field?.targets ? linkedBy(owner, field).flatMap((target) => tables.get(target) ?? []) : []
  }
  return steps.reduce((rows, name) => rows.flatMap((owner) => follow(owner, name)), [row])
}

/**
 * The values at the end of a path: none for `null`, ids for a relationship, and several through a to-many.
 * A path may go on into a JSON attribute, as `body.summary` does.
 */
export function valuesAt(dataset: Dataset, row: Row, [name, ...rest]: readonly string[]): Comparable[] {
  if (name === 'id') return [row.id]
  const field = fieldByName(dataset.model, row.type, name!)
  const value = getMember(row, name!)
  if (!field || value === undefined || value === null) return []
  if (field.targets) {
    if (rest.length === 0) return linkedBy(row, field).map(({ id }) => id)
    return rowsAt(dataset, row, [field.name]).flatMap((target) => valuesAt(dataset, target, rest))
  }
  const { kind } = field.codec
  if (kind === 'date' || kind === 'unix') return [Number(value)]
  if (!isStructured(field)) return [value as Comparable]

  let items: readonly unknown[] = toList(encodeAttribute(field, value))
  for (const member of rest)
    items = items.flatMap((item) => (isObject(item) ? toList(getMember(item, member)) : []))
  return items.map((item) => (typeof item === 'object' ? JSON.stringify(item) : (item as Comparable)))
}
