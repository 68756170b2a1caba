import { isSameResource, toList } from '../../document/linkage'
import { isArray } from '../../document/members'
import type { Identifier } from '../../document/types'
import { relationshipByKey, type Model } from '../../schema/model'
import type { StoreRecord } from '../records/record'
import type { Records } from '../records/records'

interface Linked {
  readonly model: Model
  readonly records: Records
}

/**
 * A deleted resource, and all that a server may have deleted with it: those with a to-one that leads to it, however
 * far. For an article, those are its comments, and the likes of those comments.
 */
export function dependentsOf({ model, records }: Linked, deleted: Identifier): Set<StoreRecord> {
  // A set also visits what is added while it is walked.
  const found = new Set([records.ensure(deleted)])
  for (const parent of found) {
    for (const child of records.referrersOf(parent)) {
      const links = Object.values(child.confirmed?.relationships ?? {})
      if (links.some(({ data }) => data && !isArray(data) && isSameResource(data, parent))) found.add(child)
    }
    // A comment's `article` may not be cached, while the article's `comments` are.
    for (const { confirmed } of [parent, ...(parent.partials ?? [])]) {
      for (const [key, { data }] of Object.entries(confirmed?.relationships ?? {})) {
        const inverses = relationshipByKey(model, parent.type, key)?.inverses
        for (const child of toList(data))
          if (inverses?.get(child.type)?.many === false) found.add(records.ensure(child))
      }
    }
  }
  return found
}
