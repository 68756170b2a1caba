import type { DialectName } from '../client/dialect-name'
import type { ClientOptions } from '../client/options'
import type { Identifier, Meta } from '../document/types'
import type { WriteAction } from '../schema/input-types'
import type { IsFlat } from '../schema/subtype-types'
import type {
  AnySchema,
  AttributesOf,
  Family,
  Flatten,
  RelationshipName,
  RelationshipsOf,
  TypeName,
  ValueIn,
  With,
} from '../schema/types'
import type { ErrorInput } from '../server/build-error-document'
import type { SchemaOptions } from '../server/options'
import type { LinkageOf, SourceWith } from '../server/source-types'

type Absent<Declared> = Declared extends With<'optional'> | With<'readOnly'> ? undefined : never

type Stored<S extends AnySchema, T> = T extends unknown
  ? Flatten<
      { readonly type: T; readonly id: string } & {
        readonly [Name in keyof AttributesOf<S, T>]:
          ValueIn<AttributesOf<S, T>[Name]> | Absent<AttributesOf<S, T>[Name]>
      } & { readonly [Name in keyof RelationshipsOf<S, T>]: LinkageOf<RelationshipsOf<S, T>[Name]> }
    >
  : never

/** A resource as the mock holds it: every attribute, `writeOnly` ones too, and identifiers in its relationships. */
export type MockResource<S extends AnySchema, T> = Stored<S, Family<S, T>>

type RequiredAttributes<Attributes> = {
  readonly [
    Name in keyof Attributes as Attributes[Name] extends
      With<'optional'> | With<'nullable'> | With<'readOnly'> | With<'writeOnly'>
      ? never
      : Name
  ]: ValueIn<Attributes[Name]>
}

/**
 * An identifier may have the `meta` of its link. It is kept on that side of the link, until the linkage is replaced.
 */
type Input<S extends AnySchema, T> = SourceWith<S, T, { readonly meta?: Meta }>

/** Any of a type's fields, `readOnly` ones too. */
export type MockFields<S extends AnySchema, T> = Omit<Input<S, T>, 'type' | 'id'>

/**
 * A resource to start with: flat input with an id. It may set `readOnly` fields, and leave out `writeOnly` ones. A
 * missing `nullable` attribute is `null`, and a missing `readOnly` one takes its `placeholder`. A base and its subtypes
 * share their ids.
 */
export type MockSeed<S extends AnySchema, T> = Input<S, T> & RequiredAttributes<AttributesOf<S, T>>

type NamedSeed<S extends AnySchema, T> = T extends unknown ? MockSeed<S, T> & { readonly type: T } : never

/** Under a base, a resource of a subtype says which in `type`. */
type SubtypeSeed<S extends AnySchema, T> =
  IsFlat<S['types']> extends true ? never : NamedSeed<S, Exclude<Family<S, T>, T>>

/** The resources to start with, by type. One side of an inverse is enough. */
export type MockData<S extends AnySchema> = {
  readonly [T in TypeName<S>]?: readonly (MockSeed<S, T> | SubtypeSeed<S, T>)[]
}

/** The mock's data, read and changed with no request, as another user would. Changes keep inverses, and run no callback. */
export interface MockDatabase<S extends AnySchema> {
  get<T extends TypeName<S>>(type: T, id: string): MockResource<S, T> | undefined
  list<T extends TypeName<S>>(type: T): MockResource<S, T>[]
  create<T extends TypeName<S>>(
    type: T,
    input: NoInfer<MockFields<S, T> & RequiredAttributes<AttributesOf<S, T>>> & { readonly id?: string },
  ): MockResource<S, T>
  update<T extends TypeName<S>>(
    type: T,
    input: NoInfer<MockFields<S, T>> & { readonly id: string },
  ): MockResource<S, T>
  delete(type: TypeName<S>, input: { readonly id: string }): void
}

/** What a callback is told about the write that it runs for. */
export interface MockWrite<S extends AnySchema, T> {
  readonly action: Exclude<WriteAction, 'delete'>
  /** The fields that the request gave. */
  readonly input: Partial<MockResource<S, T>>
  /** The resource before the write. A create has none. */
  readonly previous: MockResource<S, T> | undefined
  readonly request: MockRequest
  readonly db: MockDatabase<S>
}

/** A request that the mock got. */
export interface MockRequest {
  readonly method: string
  readonly url: URL
  /** The URL's path below `baseUrl`: `'/articles/1'`. */
  readonly path: string
  readonly headers: Headers
  /** Parsed, where it is JSON. An upload is `FormData`, `URLSearchParams`, a `Blob` or bytes. */
  readonly body: unknown
  /** What its route does, in the client's words. `'linkage'` reads a relationship's own route. */
  readonly action: 'list' | 'get' | 'related' | 'linkage' | WriteAction | 'atomic' | undefined
  readonly type: string | undefined
  readonly id: string | undefined
  /** The app's name for the relationship in the route. */
  readonly relationship: string | undefined
  /** The response's status: `undefined` until there is one, and 0 after a network error or an abort. */
  readonly status: number | undefined
}

/** Milliseconds, or a function that gives them for each request. A promise holds the request until it settles. */
export type MockDelay = number | ((request: MockRequest) => number | void | Promise<unknown>)

/** Chooses requests: by members that must all be equal, or by a function. `{}` is any request. */
export type RequestMatcher<S extends AnySchema = AnySchema> =
  | Partial<
      Pick<MockRequest, 'method' | 'path' | 'action' | 'id' | 'relationship'> & { readonly type: TypeName<S> }
    >
  | ((request: MockRequest) => boolean)

/** How a request fails. */
export interface MockFailure {
  /** The default is that of the first error, or 500. */
  readonly status?: number
  readonly errors?: readonly ErrorInput[]
  readonly headers?: Readonly<Record<string, string>>
  /** No response comes at all. */
  readonly network?: boolean
  /** How many requests fail so. The default is 1. */
  readonly times?: number
}

type Messages<S extends AnySchema, T> = {
  readonly [Name in keyof MockFields<S, T>]?: string | readonly string[] | false | undefined
}

type OnWrite<S extends AnySchema, T, Result> = (
  resource: MockResource<S, T>,
  write: MockWrite<S, T>,
) => Result | void

/** What the mock does beyond the schema. Each callback is under the type that it is for, and serves subtypes that have none. */
export interface MockBehaviour<S extends AnySchema> {
  readonly data?: MockData<S>
  /** Filters of the server's own, such as `filter[search]`. One that has a field's name replaces the built-in one. */
  readonly filters?: {
    readonly [T in TypeName<S>]?: Readonly<
      Record<string, (resource: MockResource<S, T>, value: string, db: MockDatabase<S>) => boolean>
    >
  }
  /**
   * Gives the fields that the server sets on a create, such as `createdAt`. With no parameter, TypeScript widens a
   * literal: write `state: 'open' as const`.
   */
  readonly onCreate?: { readonly [T in TypeName<S>]?: OnWrite<S, T, MockFields<S, T>> }
  /** Gives the fields that the server sets on an update or a change of a relationship, such as `updatedAt`. */
  readonly onUpdate?: { readonly [T in TypeName<S>]?: OnWrite<S, T, MockFields<S, T>> }
  /** Sees a resource as a write would leave it. Messages by field refuse the write with a 422. */
  readonly validate?: { readonly [T in TypeName<S>]?: OnWrite<S, T, Messages<S, T>> }
  /** Gives a resource's `meta`. */
  readonly meta?: {
    readonly [T in TypeName<S>]?: (resource: MockResource<S, T>, db: MockDatabase<S>) => Meta | undefined
  }
  /** Relationships that are sent as links with no linkage, unless the request includes them. `true` is all of them. */
  readonly linksOnly?: true | { readonly [T in TypeName<S>]?: readonly RelationshipName<S, T>[] }
  /** Makes the id of a created resource. By default, and for `undefined`, ids count up from the type's highest. */
  readonly generateId?: (type: TypeName<S>) => string | undefined
}

type ParamName<Pattern> = Pattern extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParamName<Rest>
  : never

type RouteAnswer<S extends AnySchema> =
  Identifier<TypeName<S>> | readonly Identifier<TypeName<S>>[] | null | Response | void

/**
 * Answers a custom route: with resources of `db`, with nothing for a 204, or with a `Response`.
 * It throws a `JsonApiError` to refuse.
 */
export type MockRoute<S extends AnySchema, Pattern extends string = string> = (call: {
  /** The value of each `{name}` in the route's path, decoded. */
  readonly params: Readonly<Record<string extends Pattern ? string : ParamName<Pattern>, string>>
  readonly query: URLSearchParams
  readonly request: MockRequest
  readonly db: MockDatabase<S>
}) => RouteAnswer<S> | Promise<RouteAnswer<S>>

/** The options of `createMockApi` that do not follow the schema. */
export interface MockSettings {
  /** Where the API is, as the client has it. It may be relative. */
  readonly baseUrl: string
  /** The server to respond as. A preset sets it: `createMockApi({ ...graphiti(), schema, baseUrl })`. */
  readonly dialect?: DialectName | undefined
  /** With a `dialect`, the routes are where the client's `defaultPath` has them. */
  readonly defaultPath?: ClientOptions['defaultPath']
  /** With a `dialect`, an included to-many is cut to this length, unless the request pages it. */
  readonly includeLimit?: number | undefined
  /** With a `dialect`, a resource with a value in one of these attributes is in no list and no linkage. They are wire names. */
  readonly softDeleteFields?: readonly string[] | undefined
  /**
   * The wait before each request is served. The default is none. A request that is aborted meanwhile changes nothing.
   */
  readonly delay?: MockDelay
  /**
   * The size of a page where the request names none. By default, that of the `dialect`, or else the whole list. A
   * request with only a number or an offset then gets 20 rows, or `maxPageSize` if that is less.
   */
  readonly pageSize?: number
  /** Refuses larger pages with a 400. */
  readonly maxPageSize?: number
  /** A filter through an included to-many, such as `filter[comments.body]`, narrows it rather than the rows. */
  readonly filterIncluded?: boolean
  /**
   * `false` sends a page of an included to-many with no page links and no `meta.total`, as if it were the whole. Such a
   * page is requested with `page[comments][size]=2` or `page[size]=10,comments:2`.
   */
  readonly markPagedLinkage?: boolean
  /** `false` refuses a create that brings its own id with a 403. */
  readonly clientIds?: boolean
  /**
   * The server's own query parameters, such as `['search']`. Any other name of only a to z is then refused with a 400.
   * By default, none is refused.
   */
  readonly params?: readonly string[]
  /** The route for Atomic Operations. The default is `'operations'`. */
  readonly atomicPath?: string
}

/** The options of `createMockApi`. */
export type MockApiOptions<S extends AnySchema, Patterns extends string = string> = SchemaOptions<S> &
  MockSettings &
  NoInfer<MockBehaviour<S>> & {
    /**
     * Routes of the server's own, under a method and a path such as `'POST issues/{id}/close'`. They win over built-in
     * ones. A fixed segment wins over a `{name}`, and `Accept` and `Content-Type` are not checked. A handler that
     * throws changes nothing, unless it is `async`: then what it has written stays, so refuse before you write.
     */
    readonly routes?: { readonly [Pattern in Patterns]: MockRoute<NoInfer<S>, Pattern> }
  }

/** A JSON:API server in memory. Its functions need no `this`. */
export interface MockApi<S extends AnySchema = AnySchema> {
  /** Stands in for the global `fetch`: `createClient({ fetch: api.fetch })`. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>
  /** Answers a request, as an MSW handler needs. A network error is `Response.error()`. */
  readonly handle: (request: Request) => Promise<Response>
  /** Makes the next request that matches fail, with no change to the data. It returns a function that calls this off. */
  readonly failNext: (matcher?: RequestMatcher<S>, failure?: MockFailure) => () => void
  /** Changes the delay for the requests to come. */
  readonly setDelay: (delay: MockDelay) => void
  /** The last 1,000 requests, oldest first. */
  readonly requests: readonly MockRequest[]
  /** Is called with each request twice: when it arrives, and when it has its `status`. It returns a function that stops this. */
  readonly subscribe: (listener: (request: MockRequest) => void) => () => void
  readonly db: MockDatabase<S>
  /** Goes back to the first data and delay, forgets requests and planned failures, and drops requests that still wait. */
  readonly reset: () => void
}
