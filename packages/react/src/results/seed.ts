// A seed is a page that is made from the store, and not fetched. When the user goes from a list of articles to article
// 1, its query starts with a seed as `initialData`, dated as old as its oldest field. TanStack's `staleTime` then
// decides whether to fetch. A seed is a whole document, so it outlives the list that brought the article.

import { stampToTime, type CallOptions, type Store, type Target } from '@sideload/core/internal'
import { isGiven } from '../queries/keys'
import { arrivals, listOf, type StoredPage } from '../queries/stored'
import type { CachedQuery } from '../queries/cached-queries'
import type { Subject } from './live-result'

export interface Seed {
  readonly page: StoredPage
  /** The time of its oldest field, or 0 if it is known to be stale. */
  readonly updatedAt: number
}

export type Seeder = (id: string) => Seed | undefined

interface InitialData {
  readonly initialData?: () => unknown
  readonly initialDataUpdatedAt?: () => number
}

export function seederFor(
  store: Pick<Store, 'recall'>,
  { type, tree }: Pick<Target, 'type'> & Pick<Subject, 'tree'>,
  { params, filter, page, partial, fields, path, variant }: CallOptions,
): Seeder {
  // The store cannot know how these options change the response.
  if ([params, filter, page, partial].some(isGiven)) return () => undefined
  return (id) => {
    const response = store.recall({ type, id, variant }, tree, fields)
    if (!response) return undefined
    const { document, stamp, freshAt } = response
    const seed = { url: '', status: 200, document, stamp }
    arrivals.set(seed, stamp)
    // A custom `path`, such as one for drafts, may give other values. Its seed shows, but counts as stale.
    return { page: seed, updatedAt: freshAt === 0 || path ? 0 : stampToTime(freshAt) }
  }
}

/** Opens the query of one resource, or of several by id, if the store holds all of them in full. */
export function seedFromStore(
  seedOf: Seeder,
  getCached: () => CachedQuery | undefined,
  { id, ids }: Target,
): InitialData {
  const query = getCached()?.query
  const wanted = ids ?? (id === undefined ? undefined : [id])
  // After an error such as a 404, the resource must not come back from an older list.
  if (!wanted || query?.state.errorUpdateCount) return {}
  let updatedAt = 0
  const seed = (): unknown => {
    const pages: StoredPage[] = []
    updatedAt = Date.now()
    for (const one of wanted) {
      const found = seedOf(one)
      if (!found) return undefined
      pages.push(found.page)
      updatedAt = Math.min(updatedAt, found.updatedAt)
    }
    return ids ? listOf(pages) : pages[0]
  }

  // On a second visit the query is there already, but a list may have brought newer values since.
  const isRevisited = query?.state.data && query.getObserversCount() === 0
  if (isRevisited && seed() && updatedAt > query.state.dataUpdatedAt)
    query.setState({ dataUpdatedAt: updatedAt })
  // A query that has lost its data was reset, and must stay empty. TanStack keeps this function, and calls it later
  // too.
  const initialData = (): unknown => (getCached()?.hasHadData ? undefined : seed())
  return { initialData, initialDataUpdatedAt: () => updatedAt }
}
