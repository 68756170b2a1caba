import type { SideloadError } from '../document/errors'
import type { ErrorObject } from '../document/types'
import type { RequestShape } from '../resource/request'
import type { FilterOf } from '../schema/filter-type'
import type { ModelOptions } from '../schema/model'
import type { FieldsInlineOrAsConst, IncludePath, SortPath } from '../schema/path-types'
import type { AnySchema, Empty, RelationshipName } from '../schema/types'
import type { Adapter, Route } from './adapter'
import type { Pagination } from './pagination-types'

/** Header values by name. One that is `undefined` or `null` is not sent. */
export type HeaderValues = Headers | Readonly<Record<string, string | null | undefined>>

/** A body that is sent as it is. */
export type RawBody = FormData | Blob | URLSearchParams | ArrayBuffer | ArrayBufferView

/** The request that a `headers` function is asked about, exactly as it will be sent. */
export interface OutgoingRequest {
  readonly method: string
  readonly url: string
  /** The JSON text, if that is the body. */
  readonly body: string | undefined
  /** Any other body. */
  readonly upload?: RawBody
  /** The call's `context` option. */
  readonly context: unknown
}

/**
 * Headers, or a function that makes them for each request: tokens, signatures. A call's own win over the client's. What
 * the function throws is passed on.
 */
export type HeadersOption =
  HeaderValues | ((request: OutgoingRequest) => HeaderValues | undefined | Promise<HeaderValues | undefined>)

/** The options of `createClient`. */
export interface ClientOptions<S extends AnySchema = AnySchema> extends ModelOptions<S> {
  /** Where the API is. It may be relative, and may end in a slash. */
  readonly baseUrl: string
  /**
   * Sends requests in place of the global `fetch`. `init.headers` is a `Headers`, and `init.body` a string or an
   * upload. `timeout` and `signal` work even if it ignores `init.signal`.
   */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>
  readonly headers?: HeadersOption
  readonly credentials?: RequestCredentials
  /** Milliseconds until a request, from its `headers` to the end of its body, is given up as a `NetworkError`. */
  readonly timeout?: number
  /**
   * How many milliseconds reads may be behind writes, as with a replica or a search index. The cache takes a read as
   * sent that much earlier, and waits that long before it refetches after a write. The default is 0. The refetches of
   * `cache.invalidate` wait as long.
   */
  readonly readLag?: number
  /**
   * Reading stops at this size. The default is 64 MiB. A runtime with no streams reads the whole body before it refuses
   * it.
   */
  readonly maxBodyBytes?: number
  /** Is called for each failed request before its error is thrown: for each retry, but for no abort or bad input. */
  readonly onError?: (error: SideloadError) => void
  /**
   * Runs once for 401s that come together. Each of those requests is then sent once more. If it throws, or the second
   * try is refused too, the caller gets the 401. While it runs, a 401 to `client.request` fails at once, and one to any
   * other call waits for it.
   */
  readonly onUnauthorized?: () => unknown
  /** The statuses that mean expired credentials, for `onUnauthorized` and an outbox. The default is `[401]`. */
  readonly unauthorizedStatuses?: readonly number[]
  /** Gives a route's path below `baseUrl`, or `undefined` for the default. */
  readonly router?: (route: Route) => string | undefined
  /** Gives the path of a route that `router` leaves alone and no link leads to. `typePath` is the schema's `path`. */
  readonly defaultPath?: (route: Route, typePath: string | undefined) => string
  /** How to find the next page. The default is `byLinks()`. */
  readonly pagination?: Pagination
  /** Decides where a link leads. By default, one on another origin is moved onto `baseUrl`'s. */
  readonly resolveLink?: (link: URL) => URL
  /** Makes the id of a created resource, or leaves it to the server by giving `undefined`. */
  readonly generateId?: (type: string) => string | undefined
  /** Names this API in the query cache. A second API or tenant needs its own. */
  readonly cacheKey?: string
  /** The route for Atomic Operations. The default is `'operations'`. */
  readonly atomicPath?: string
  /** `false` refuses atomic requests unsent, for a server that has no Atomic Operations. */
  readonly atomic?: boolean
  /** How an array in `filter` is sent: `a=1,2` (the default), `a[]=1&a[]=2` or `a=1&a=2`. */
  readonly arrays?: 'commas' | 'brackets' | 'repeat'
  /** Rewrites a `filter` object just before it becomes text. Its own keys are wire names by then. */
  readonly formatFilter?: (filter: Readonly<Record<string, unknown>>) => string | QueryParams
  /** The server's way to ask for some ids, in `getMany`, `useResources` and `batch`. The default is `filter[id]`. */
  readonly byIds?: (
    ids: readonly string[],
    type: string,
  ) => { readonly filter: string | QueryParams } | { readonly params: QueryParams }
  /** A read by ids is split so that no URL is longer than this. The default is 8,000. */
  readonly maxUrlLength?: number
  /**
   * Has `useResource` reads of one type and options that start together share their requests.
   *
   * - An id that the response lacks gets its own request, so a 404 stays a 404. So do all, if the server refuses or
   *   ignores the filter.
   * - A read with `path` or `page` is not batched. Nor are reads whose `headers` are different functions.
   * - A batched read has no top-level `meta` or `links`, as those would be the list's.
   */
  readonly batch?: boolean
  /** Where the server cuts an included to-many short in silence. One of this length or more is taken for a part. */
  readonly includeLimit?: number
  /** For a server that applies a filter on a type to all linkage to that type, included or not. Such linkage is partial. */
  readonly filtersLinkage?: boolean
  /**
   * Whether to look up the `meta` of the links that stay, before a write replaces their linkage. By default, that is done
   * for a relationship once a response has shown its links with `meta`.
   */
  readonly keepLinkMeta?: boolean
  /**
   * The wire names of attributes whose value has the server hide a resource from lists and relationships, such as
   * `deletedAt`. After an update changes one, every query that shows that type refetches.
   */
  readonly softDeleteFields?: readonly string[]
  /** Finds the errors in the parsed body of a refusal, or gives `undefined` to have it read as usual. */
  readonly readErrors?: (body: unknown) => readonly ErrorObject[] | undefined
  /** Turns each request into what the server needs, and its response into the standard one. */
  readonly adapter?: Adapter
}

/**
 * Query parameters, nested as deep as a server's dialect needs. A value is text, a number, a boolean, a date or an
 * array of those. `undefined` is left out, and `null` sends the name alone.
 */
// An index signature would say more, but would refuse form state that is typed with an interface.
export type QueryParams = object

/** The options that every request takes. */
export interface RequestOptions {
  /** Any other query parameter. An array repeats the name. */
  readonly params?: QueryParams
  /** This call's route below `baseUrl`, with `{type}` and `{id}` filled in. */
  readonly path?: string
  readonly headers?: HeadersOption
  /** Passed to a `headers` function. */
  readonly context?: unknown
  /** Keeps versions of one id apart in the cache: a locale, a revision, a preview. It is not sent. */
  readonly variant?: string
  readonly signal?: AbortSignal
}

/** The options of a call that responds with resources. */
export interface ResourceOptions<
  S extends AnySchema,
  T,
  Include extends string = never,
  Expand extends string = never,
  Fields = Empty,
> extends RequestOptions {
  /**
   * The relationships that hold resources in the result. The others hold identifiers. A path has at most 16 steps. `[]`
   * is sent, and means none.
   */
  readonly include?: readonly IncludePath<S, T, Include>[]
  /** Resolved like `include`, but not sent: for servers that sideload unasked. */
  readonly expand?: readonly IncludePath<S, T, Expand>[]
  /** Sparse fieldsets by type. The relationships that `include` needs are added. */
  readonly fields?: FieldsInlineOrAsConst<S, Fields>
}

/** The options of a read. */
export interface ReadOptions<
  S extends AnySchema,
  T,
  Include extends string = never,
  Expand extends string = never,
  Fields = Empty,
  Sort extends string = never,
> extends ResourceOptions<S, T, Include, Expand, Fields> {
  /** What the type declares, or else a raw string or nested objects. An empty array matches nothing. */
  readonly filter?: FilterOf<S, T>
  /** Fields or dotted paths, with `-` for descending. */
  readonly sort?: readonly SortPath<S, T, Sort>[]
  /** The first request's `page[…]` parameters, in any dialect. */
  readonly page?: QueryParams
  readonly pagination?: Pagination
  /** The include paths of which the server sends only some targets, where neither request nor response says so. */
  readonly partial?: readonly NoInfer<
    Include | Expand | Prefixes<Include | Expand> | RelationshipName<S, T>
  >[]
}

/** `'a'` and `'a.b'`, of `'a.b.c'`. */
type Prefixes<Path> = Path extends `${infer Step}.${infer Rest}` ? Step | `${Step}.${Prefixes<Rest>}` : never

/** Any call's options, on the untyped side of the border. */
export interface CallOptions extends RequestOptions, Omit<RequestShape, keyof RequestOptions> {
  readonly pagination?: Pagination
}
