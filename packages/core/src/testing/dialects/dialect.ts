// A dialect is how one server departs from the standard mock. Each member is a place where the mock asks, and a server
// names only those where it differs. The routes' spelling is not here: the mock has the preset's own `defaultPath`.
//
// A dialect copies what a client can rely on, and not its server's bugs. What each installation decides for itself, such
// as which filters exist, stays with the mock's options.

import type { Members } from '../../document/members'
import type { ErrorObject, Links, Meta } from '../../document/types'
import type { Model } from '../../schema/model'
import type { AttributeField, RelationshipField } from '../../schema/shapes'
import { STANDARD_OPERATORS, type Operators } from '../filters/operators'
import type { FilterScope, ReadFilters, Test } from '../filters/scope'
import type { MockRequest, MockSettings } from '../mock-types'
import { BY_NUMBER, BY_OFFSET, type Pager, type Slice } from '../pagers'
import type { Route } from '../routes'
import type { Dataset, Row } from '../tables'

/** A query parameter, decoded. */
export type Parameter = [name: string, value: string]

/** What a request's query is about. */
export interface QueryContext {
  readonly model: Model
  /** The types of the primary data. */
  readonly types: readonly string[]
  readonly request: MockRequest
}

export interface LinkContext {
  readonly model: Model
  readonly owner: Row
  readonly field: RelationshipField
  /** The URL of a type's list, or of one resource. */
  readonly urlOf: (type: string, id?: string) => string
}

export interface Dialect {
  /** The mock's options where the test gives none. */
  readonly defaults?: (given: MockSettings) => Partial<MockSettings> & { readonly linksOnly?: true }

  // Routes

  /** Whether `/articles/1/comments` is a route. It is by default. */
  readonly hasRelatedRoutes?: boolean
  /** Whether `/articles/1/relationships/comments` is one. It is by default. */
  readonly hasRelationshipRoutes?: boolean
  /** Whether `/articles/1,2` reads both. */
  readonly takesIdsInPath?: boolean
  /** A relationship's links, in place of the standard `self` and `related`. */
  readonly relationshipLinks?: (standard: { self: string; related: string }, context: LinkContext) => Links

  // Reads

  /** Its own query parameters, which a mock with `params` must not refuse. */
  readonly params?: readonly string[]
  /** Puts a query in the standard form, or refuses it. Filters have their own members. */
  readonly rewriteQuery?: (parameters: Parameter[], context: QueryContext) => Parameter[]
  readonly operators: Operators
  /** Reads its filter syntax. The default is `filter[age][lt]=40`. */
  readonly readFilters?: ReadFilters
  /** Puts a filter's value in the standard form, as `true` for `1`. */
  readonly rewriteOperand?: (text: string, field: AttributeField) => string
  /** The parameters that take the path of an included to-many in brackets, as in `sort[comments]=body`. */
  readonly includedParams?: readonly ('filter' | 'sort')[]
  /** Reads `filter[type]`, for a server that applies it wherever a resource of that type would show. */
  readonly readTypeFilter?: (text: string, parameter: string, scope: FilterScope) => Test
  /** The first one serves a request that names no page. */
  readonly pagers: readonly Pager[]
  /** `false` sends all of a to-many from its `related` route. */
  readonly pagesRelated?: boolean
  /** Gives a list's `meta` and page links, or refuses the page. */
  readonly describeList: (slice: Slice, request: MockRequest) => { meta?: Meta; links?: Links }
  /** The wire names of the relationships whose `meta.count` a request asks for. */
  readonly countedIn?: (request: MockRequest) => readonly string[]

  // Writes

  /** Whether a body may be marked `application/json`. */
  readonly takesPlainJson?: boolean
  /** Puts the body of a write in the standard form, or refuses it. */
  readonly rewriteBody?: (body: Members, route: Route, dataset: Dataset) => Members
  /** Whether the operations before a failed one stay saved. */
  readonly commitsEachOperation?: boolean
  /** Its status for what is wrong with a write's input, where that is not the standard one. */
  readonly statusOf?: (error: ErrorObject) => number | undefined
  /** The body of a refusal, where that is no error document. */
  readonly writeErrors?: (status: number, errors: readonly ErrorObject[]) => object
}

/** The mock with no preset, which the others start from. */
export const STANDARD: Dialect = {
  operators: STANDARD_OPERATORS,
  pagers: [BY_NUMBER, BY_OFFSET],
  describeList: ({ total, links }) => ({ meta: { total }, links }),
}

/** For a server that takes `1`, `0` and `True` for booleans. */
export function withLooseBooleans(text: string, { codec }: AttributeField): string {
  if (codec.kind !== 'boolean') return text
  return text === '1' ? 'true' : text === '0' ? 'false' : text.toLowerCase()
}

/** For a server that responds with 400 to input that is not valid. */
export function invalidAs400({ status }: ErrorObject): number | undefined {
  return status === '422' ? 400 : undefined
}

/** For a server that leaves out the links to pages that do not exist. */
export function withoutNulls(links: Links | undefined): Links | undefined {
  return links && Object.fromEntries(Object.entries(links).filter(([, link]) => link !== null))
}
