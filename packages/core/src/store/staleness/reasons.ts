// Every reason for which the library refetches a query. To add one, add it to `ReasonKind`, and call
// `store.markStale(scope, { kind })` where it becomes known. The compiler then asks for its wording in the inspector.
// If a response to a read tells of it, pass that response's stamp and set `isFromResponse`, or it could refetch forever.

import type { Identifier } from '../../document/types'

export type ReasonKind =
  // A write changed a list. `effects.ts` finds the first four, and `refetch/list-changes.ts` of @sideload/react the rest.
  /** A row was created, and only the server knows its place. */
  | 'created'
  /** A row was deleted, so another may have moved up from the next page. */
  | 'deleted'
  /** The same, for a row that left a relationship. */
  | 'unlinked'
  /** A field that the list filters or sorts by changed. */
  | 'rearranged'
  /** A row joined a live list, left it or changed its place, and the server has yet to agree. */
  | 'moved'
  /** An action ran on the list's type, and may have changed any row. */
  | 'action'

  // A write may have done more, or less, than the store can tell.
  /** The server may have deleted this resource along with its parent. */
  | 'cascade'
  /** One of the client's `softDeleteFields` changed, so the server may now hide the resource, or show it again. */
  | 'softDeleted'
  /** Two overlapping writes set the same field or link, or may have if one was unconfirmed or an action. */
  | 'conflict'
  /** A write got a 202, and the server may not have applied it. */
  | 'accepted'
  /** The response was unreadable, or lacked the fields that an action was expected to change. */
  | 'unconfirmed'
  /** A write was refused because something that it names is gone, or has a newer lock version. */
  | 'refused'
  /** The resource was written in another variant. */
  | 'otherVariant'
  /** The resource was written under a base type, and its subtype is unknown. */
  | 'unknownSubtype'

  // Cached data does not fit together.
  /** An included relationship now links to a resource that is not cached. */
  | 'missing'
  /** A resource's own route responded with 404. */
  | 'notFound'
  /** Partial linkage and the whole linkage changed apart. */
  | 'partialLinkage'
  /** The owner of a relationship has another `related` link than the one that was followed. */
  | 'relatedLink'
  /** The list changed between the requests for two of its pages, so a row may have been skipped, or be gone. */
  | 'pageGap'
  /** A server render brought a new first page for a longer list. */
  | 'serverRender'
  /** A stored write could not be read, so any document may be out of date. */
  | 'lostWrite'

  // The app said so.
  /** `cache.invalidate` was called, or a write had `invalidate` with types. */
  | 'invalidated'
  /**
   * The app invalidated one of TanStack's queries. TanStack refetches that query, and no other must refetch for it.
   * This mark only keeps a new query from taking the cached values for fresh.
   */
  | 'queryInvalidated'

export interface Reason {
  readonly kind: ReasonKind
  /** The resource that it is about, for the inspector. */
  readonly resource?: Identifier | undefined
  /** The field that it is about, as `type/key`. */
  readonly field?: string | undefined
  /** It came from the response to a read, and not from a write, a push or the app. Chains of those are cut short. */
  readonly isFromResponse?: boolean | undefined
  /** The write changed a list through its rows alone, and shows in them. A live list can tell what it did. */
  readonly isOfRows?: boolean | undefined
}

/** Whether a long list only has to refetch some of its pages. */
export function isRepairable({ kind }: Reason): boolean {
  return kind === 'created' || kind === 'deleted' || kind === 'unlinked' || kind === 'moved'
}
