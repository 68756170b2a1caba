import { stampToTime, type CallOptions, type Stamp, type Store } from '@sideload/core/internal'
import type { Query } from '@tanstack/react-query'
import { isGiven } from '../queries/keys'
import { arrivals, type StoredPage } from '../queries/stored'
import type { Subject } from './live-result'

interface InitialData {
  readonly initialData?: () => StoredPage | undefined
  readonly initialDataUpdatedAt?: () => number
}

/**
 * Opens a resource's query from what the store holds in full, dated by its oldest field. The seed is a whole
 * document, so it can be persisted and can outlive the list that it came from.
 */
export function seedFromStore(
  store: Pick<Store, 'recall'>,
  invalidatedAt: ReadonlyMap<string, Stamp>,
  query: Query | undefined,
  { target: { type, id }, tree, variant }: Subject,
  { params, filter, page, partial, fields, path }: CallOptions,
): InitialData {
  // There is no telling what the server makes of parameters. And after a 404, an older list is no answer.
  if (id === undefined || [params, filter, page, partial].some(isGiven) || query?.state.errorUpdateCount)
    return {}
  let updatedAt = 0
  const initialData = (): StoredPage | undefined => {
    const answer = store.recall({ type, id, variant }, tree, fields)
    if (!answer) return undefined
    const { document, stamp, freshAt, types } = answer
    const isInvalidated = freshAt === 0 || types.some((one) => (invalidatedAt.get(one) ?? 0) > freshAt)
    // Another route may answer otherwise, as one for drafts does, so it is always asked.
    updatedAt = isInvalidated || path ? 0 : stampToTime(freshAt)
    const seed = { url: '', status: 200, document, stamp }
    arrivals.set(seed, stamp)
    return seed
  }

  // On a second visit the query is there already, but a list may have brought newer values since.
  if (
    query?.state.data &&
    query.getObserversCount() === 0 &&
    initialData() &&
    updatedAt > query.state.dataUpdatedAt
  ) {
    query.setState({ dataUpdatedAt: updatedAt })
  }
  return { initialData, initialDataUpdatedAt: () => updatedAt }
}
