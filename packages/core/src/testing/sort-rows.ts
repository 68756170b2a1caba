import { fieldByName } from '../schema/model'
import type { SortField } from '../server/parse-query'
import { linkedBy, type Dataset, type Row } from './tables'
import { compareValues, valuesAt, type Comparable } from './values'

/** A row's value for each key of `sort`. */
export type SortKeys = readonly (Comparable | null)[]

/** Ties keep their order. */
export function sortRows(dataset: Dataset, rows: readonly Row[], sort: readonly SortField[]): readonly Row[] {
  if (sort.length === 0) return rows
  return rows
    .map((row) => ({ row, keys: sortKeys(dataset, row, sort) }))
    .sort((left, right) => compareKeys(left.keys, right.keys, sort))
    .map(({ row }) => row)
}

/** A to-many sorts by its length, and a path through one by its first value. */
export function sortKeys(dataset: Dataset, row: Row, sort: readonly SortField[]): SortKeys {
  return sort.map(({ path }) => {
    const field = fieldByName(dataset.model, row.type, path)
    if (field?.targets && field.many) return linkedBy(row, field).length
    return valuesAt(dataset, row, path.split('.'))[0] ?? null
  })
}

/** `null` counts as the greatest value, as in PostgreSQL. */
export function compareKeys(left: SortKeys, right: SortKeys, sort: readonly SortField[]): number {
  for (const [index, { descending }] of sort.entries()) {
    const a = left[index] ?? null
    const b = right[index] ?? null
    if (a === b) continue
    const order = a === null ? 1 : b === null ? -1 : compareValues(a, b)
    if (order !== 0) return descending ? -order : order
  }
  return 0
}
