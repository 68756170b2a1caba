import type { Identifier, JsonApiDocument } from '../document/types'
import type { WriteAction } from '../schema/input-types'
import type { ModelOptions } from '../schema/model'

/** What a request is for. */
export interface Route {
  readonly action: 'get' | 'list' | 'related' | WriteAction
  readonly type: string
  /** Not encoded. Write `{id}` in a path to have it filled in safely. */
  readonly id?: string | undefined
  /** The relationship's wire name. */
  readonly relationship?: string | undefined
}

/** A request as an `Adapter` gets it, in the specification's form, or as it sends it. */
export interface AdapterRequest {
  readonly method: string
  /** With its query, and as absolute or relative as `baseUrl`. */
  readonly url: string
  /** Parsed JSON, or an upload. It holds no temporary id. */
  readonly body?: unknown
  /** For `Accept`, and for the `Content-Type` of JSON. The default is JSON:API's. */
  readonly mediaType?: string | undefined
  /** Further headers that an adapter sends. Those of the client and of the call win over them. */
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** Missing for an atomic request, `useAction`, `client.request`, and the reading of a whole linkage. */
  readonly route?: Route | undefined
  /** The resource that a route writes. Its type may be a subtype of the route's. */
  readonly resource?: Identifier | undefined
}

/** A server's response to a request that it took. */
export interface AdapterAnswer {
  readonly status: number
  readonly document: JsonApiDocument
}

/** What an `Adapter` can do. */
export interface AdapterServer {
  /** The client's `schema` and `keys`, among others. */
  readonly options: ModelOptions
  /** Sends a request with the client's headers and renewal. It rejects as a call does. */
  send(request: AdapterRequest): Promise<AdapterAnswer>
  /** The URL of a route, or where a link from a document leads. */
  urlOf(target: Route | string): string
}

/**
 * Stands between the client and a server that departs from the specification. It sends what that server needs, in as
 * many requests as it takes, and responds as a standard one would. To refuse a request, it throws a `SideloadError`.
 */
export type Adapter = (request: AdapterRequest, server: AdapterServer) => Promise<AdapterAnswer>
