import { JsonApiError } from '../document/errors'
import { MAX_INCLUDE_STEPS } from '../resource/include-tree'
import { familiesOf, walkPath } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { followKeys } from '../server/parse-query'
import { problem, refusal } from '../server/refusal'
import type { Backend } from './backend'
import { customFilter } from './filters/filter-rows'

/** What a request asks of one included to-many. */
export interface IncludedQuery {
  /** The include path, under the app's names. */
  readonly steps: readonly string[]
  readonly targets: readonly string[]
  /** Its filters, sort and page, as the relationship's `related` route takes them. */
  readonly params: URLSearchParams
  /** The request's own name for each of `params`. */
  readonly sources: Map<string, string>
}

/** A request's parameters, sorted by what they are about. */
export interface SplitQuery {
  /** Those about the primary data. */
  readonly primary: URLSearchParams
  /** Shorter paths first. */
  readonly included: readonly IncludedQuery[]
}

const BRACKETED = /^(filter|sort|page)((?:\[[^[\]]+\])+)$/

/** Takes out the `page` parameters that name an included to-many, and such filters and sorts where the mock has them. */
export function splitQuery(backend: Backend, types: readonly string[], search: URLSearchParams): SplitQuery {
  const { model, dialect, options } = backend
  const paths = search.getAll('include').flatMap((value) => value.split(','))
  const primary = new URLSearchParams()
  const included = new Map<string, IncludedQuery>()

  function queryAt(keys: readonly string[]): IncludedQuery | undefined {
    const path = keys.join('.')
    const fields = followKeys(model, types, keys)
    const last = fields[keys.length - 1] as RelationshipField | undefined
    if (!last?.many || !paths.some((other) => `${other}.`.startsWith(`${path}.`))) return undefined
    const steps = fields.map(({ name }) => name)
    const targets = [
      ...new Set(
        walkPath(model, types, steps)
          .at(-1)!
          .flatMap((field) => field.targets ?? []),
      ),
    ]
    if (!included.has(path))
      included.set(path, { steps, targets, params: new URLSearchParams(), sources: new Map() })
    return included.get(path)
  }

  function placePage(keys: readonly string[], parameter: string): [IncludedQuery, string] | undefined {
    if (keys.length < 2) return undefined
    const path = keys.slice(0, -1).join('.')
    const query = queryAt(path.split('.'))
    if (query) return [query, `page[${keys.at(-1)}]`]
    throw notIncluded(path, parameter)
  }

  function placeFilter(keys: readonly string[]): [IncludedQuery, string] | undefined {
    if (
      !options.filterIncluded ||
      familiesOf(model, types).some((type) => customFilter(backend, type, keys[0]!))
    )
      return undefined
    const steps = keys.flatMap((key) => key.split('.'))
    const endsInField = followKeys(model, types, steps).length === steps.length
    const operator =
      keys.length > 1 && !endsInField && Object.hasOwn(dialect.operators, keys.at(-1)!)
        ? `[${steps.pop()}]`
        : ''
    // The last to-many on the way is the one that is narrowed.
    for (let length = Math.min(steps.length - 1, MAX_INCLUDE_STEPS); length > 0; length--) {
      const query = queryAt(steps.slice(0, length))
      if (query) return [query, `filter[${steps.slice(length).join('.')}]${operator}`]
    }
    return undefined
  }

  function place(
    family: string,
    keys: readonly string[],
    source: string,
  ): [IncludedQuery, string] | undefined {
    if (family === 'page') return placePage(keys, source)
    const namesPath = keys.length === 1 && dialect.includedParams?.some((one) => one === family)
    const query = namesPath ? queryAt(keys[0]!.split('.')) : undefined
    if (query) return [query, family]
    if (family === 'filter') return placeFilter(keys)
    if (namesPath) throw notIncluded(keys[0]!, source)
    return undefined
  }

  for (const [source, given] of search) {
    for (const [name, value] of unpackPages(source, given)) {
      const [, family, brackets = ''] = BRACKETED.exec(name.replace(/^(filter\[.+)\[\]$/, '$1')) ?? []
      const keys = brackets.slice(1, -1).split('][')
      const placed = family && place(family, keys, source)
      if (placed) {
        const [{ params, sources }, parameter] = placed
        params.append(parameter, value)
        sources.set(parameter, source)
      } else primary.append(name, value)
    }
  }
  if (options.includeLimit !== undefined) {
    const limit = Math.min(options.includeLimit, options.maxPageSize ?? Infinity)
    for (const keys of paths.flatMap(prefixesOf)) {
      const params = queryAt(keys)?.params
      if (params && !params.has('page[size]') && !params.has('page[limit]'))
        params.set(params.has('page[offset]') ? 'page[limit]' : 'page[size]', String(limit))
    }
  }
  return { primary, included: [...included.values()].sort((a, b) => a.steps.length - b.steps.length) }
}

/** The query with `page[size]=10,comments:2` as two parameters, so that a link can change one and keep the other. */
export function withPagesUnpacked(search: URLSearchParams): URLSearchParams {
  return new URLSearchParams([...search].flatMap(([name, value]) => unpackPages(name, value)))
}

/** `[a]` and `[a, b]`, of `a.b`. */
function prefixesOf(path: string): string[][] {
  const keys = path.split('.', MAX_INCLUDE_STEPS)
  return keys.map((_, index) => keys.slice(0, index + 1))
}

function notIncluded(path: string, parameter: string): JsonApiError {
  return refusal([problem(400, `"${path}" is no to-many that the request includes`, { parameter })])
}

/** Runs `read`, and has what it refuses name the parameters as the request did. */
export function withSources<Result>({ sources }: IncludedQuery, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof JsonApiError) || !error.errors.some(({ source }) => source?.parameter)) throw error
    const errors = error.errors.map((entry) => {
      const parameter = sources.get(entry.source?.parameter ?? '')
      return parameter ? { ...entry, source: { parameter } } : entry
    })
    throw new JsonApiError({ status: error.status, errors })
  }
}

function unpackPages(name: string, value: string): [name: string, value: string][] {
  const member = /^page(\[(?:size|number)\])$/.exec(name)?.[1]
  if (!member || !value.includes(':')) return [[name, value]]
  return value.split(',').map((item) => {
    const [, path, count] = /^([^:[\]]+):(.*)$/.exec(item) ?? []
    return path ? [`page[${path}]${member}`, count!] : [name, item]
  })
}
