import type { AdapterRequest } from '../client/adapter'
import { ATOMIC_MEDIA_TYPE } from '../document/media-type'

/** Names a resource, which has a `lid` in place of its id if the same request creates it. */
export interface Reference {
  readonly type: string
  readonly id?: string
  readonly lid?: string
}

export interface AtomicResource extends Reference {
  readonly attributes?: Readonly<Record<string, unknown>>
  readonly relationships?: Readonly<Record<string, { readonly data?: AtomicLinkage }>>
}

export type AtomicLinkage = Reference | null | readonly Reference[]

/** An operation as the client writes it. A create or an update has no `ref`, and a delete no `data`. */
export type AtomicOperation =
  | { readonly op: 'add' | 'update'; readonly ref?: undefined; readonly data: AtomicResource }
  | {
      readonly op: 'add' | 'update' | 'remove'
      readonly ref: Reference & { readonly relationship?: string }
      readonly data?: AtomicLinkage
    }

/** An atomic request with each of its operations rewritten. Any other request stays as it is. */
export function mapOperations(
  request: AdapterRequest,
  rewrite: (operation: AtomicOperation, index: number, all: readonly AtomicOperation[]) => object,
): AdapterRequest {
  if (request.mediaType !== ATOMIC_MEDIA_TYPE) return request
  const { 'atomic:operations': operations } = request.body as { 'atomic:operations': AtomicOperation[] }
  return { ...request, body: { 'atomic:operations': operations.map(rewrite) } }
}
