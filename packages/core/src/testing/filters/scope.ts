import type { Model } from '../../schema/model'
import type { Row } from '../tables'

export type Test = (row: Row) => boolean

/** A `FilterQuery` in which a parameter has all the values that it was given. */
export interface ListFilter {
  readonly [name: string]: string | readonly string[] | ListFilter | undefined
}

/** A request's filters. */
export interface Filters {
  /** The `filter[…]` parameters. */
  readonly filter: ListFilter
  /** Has any `filter` with no brackets. */
  readonly params: URLSearchParams
}

/** One condition on a field, in whatever syntax it came. */
export interface Comparison {
  /** A field, `id`, a dotted path to one, or the name of a custom filter. */
  readonly path: string
  /** The dialect's name for it, or `''` where the filter names none. */
  readonly operator: string
  readonly texts: readonly string[]
  /** Whether the operator means "is" or "is one of", so that a custom filter named `path` may serve it. */
  readonly isEquality: boolean
  /** The query parameter to blame. */
  readonly parameter: string
}

/** What a reader of filters makes its tests with. A refusal is collected, so that one response lists them all. */
export interface FilterScope {
  readonly model: Model
  /** The types of the rows. */
  readonly types: readonly string[]
  compare(comparison: Comparison): Test
  /** The test of the custom filter with this name, if the mock was given one. */
  custom(name: string, value: string): Test | undefined
  /** For a function that the mock does not have: its custom filter, or else a refusal that says how to add one. */
  customOrRefuse(name: string, value: string, parameter: string): Test
  /** Passes a row that links, by `path`, to one that passes what `read` makes. */
  linksTo(path: string, parameter: string, read: (targets: FilterScope) => Test): Test
  /** The resources of a type. */
  rowsOf(type: string): readonly Row[]
  /** A path under its wire names. */
  wirePath(path: string): string
  refuse(detail: string, parameter: string): Test
}

export type ReadFilters = (filters: Filters, scope: FilterScope) => Test

export function allOf(tests: readonly Test[]): Test {
  return (row) => tests.every((test) => test(row))
}

export function anyOf(tests: readonly Test[]): Test {
  return (row) => tests.some((test) => test(row))
}

export function noneOf(tests: readonly Test[]): Test {
  return (row) => !tests.some((test) => test(row))
}
