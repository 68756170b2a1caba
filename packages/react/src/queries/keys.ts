import type { CallOptions, Connection, Target } from '@sideload/core/internal'

/**
 * The version of keys and pages. It is part of each key, so that data of another version is never handed to a hook.
 * A new version needs a migration from this one.
 *
 * A key is `['sideload', cacheKey, 1, type, kind, detail]`. `detail` is the request, under the app's names. For the
 * kind `write` it is `[stamp]`, for `creating` it is a kind of read, and for both `type` is `''`. A key with a seventh
 * member, `'next'` or `'previous'`, is a page on its way into a list, and is dropped on restoring.
 */
export const KEY_VERSION = 1

export type ReadKind = 'resource' | 'resources' | 'collection' | 'page' | 'related'

/** Whether this kind of read is one of TanStack's infinite queries. */
export function isPaged(kind: ReadKind): boolean {
  return kind === 'collection' || kind === 'related'
}

/** Whether the server decides which rows this kind of read has. */
export function isList(kind: Kind): boolean {
  return kind !== 'resource' && kind !== 'resources'
}

/**
 * A `write` query holds confirmed writes. A `creating` query holds nothing: it stands in while a resource has no real
 * id.
 */
export type Kind = ReadKind | 'write' | 'creating'

/** All that makes one read differ from another. Headers and `context` must never be here, as keys are stored. */
export interface KeyedRequest
  extends Omit<Target, 'type'>, Omit<CallOptions, 'headers' | 'context' | 'signal' | 'pagination'> {
  /** The URL that `usePage` has moved to. */
  readonly at?: string | undefined
}

export type Key<Detail = unknown> = readonly [
  library: 'sideload',
  cacheKey: string,
  version: number,
  type: string,
  kind: Kind,
  detail: Detail,
]

export function cacheKeyOf({ options }: Connection): string {
  return options.cacheKey ?? 'default'
}

export function createKey<Detail>(
  connection: Connection,
  type: string,
  kind: Kind,
  detail: Detail,
): Key<Detail> {
  return ['sideload', cacheKeyOf(connection), KEY_VERSION, type, kind, detail]
}

export function readKey(
  connection: Connection,
  kind: ReadKind,
  target: Target,
  options: CallOptions,
  at?: string,
): Key<KeyedRequest> {
  const { type, id, relationship, isSingle, ids } = target
  const { include, fields, filter, sort, page, params, path, partial, variant } = options
  // `expand` is not sent, but it adds its relationships to `fields`.
  const expand = isGiven(fields) ? options.expand : undefined
  const request = {
    id,
    relationship,
    isSingle,
    ids,
    at,
    include,
    expand,
    fields,
    filter,
    sort,
    page,
    params,
    path,
    partial,
    variant,
  }
  return createKey(
    connection,
    type,
    kind,
    Object.fromEntries(Object.entries(request).filter(([, value]) => isGiven(value))),
  )
}

/** An object with nothing but `undefined` in it, such as an empty search form, adds nothing to a request. */
export function isGiven(option: unknown): boolean {
  const isNested =
    typeof option === 'object' && option !== null && !Array.isArray(option) && !(option instanceof Date)
  return isNested ? Object.values(option).some(isGiven) : option !== undefined
}
