import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { byOffset } from '../client/pagination'
import type { Pagination } from '../client/pagination-types'
import { getMember, isArray } from '../document/members'
import { mapOperations, type AtomicLinkage, type AtomicOperation, type Reference } from './atomic-operations'
import { byCountedPages, chosenBy } from './pages'
import type { Preset } from './preset'
import { hasParameter, withParameters } from './query'
import { notSent } from './routes'

/** For Elide, with its default RSQL filters. */
export function elide(): Preset {
  return {
    keys: 'as-is',
    pagination: byNumberOrOffset(),
    // `filter[type]` would also narrow what is included of that type.
    byIds: (ids) => ({ filter: `id=in=(${ids.map(quote).join()})` }),
    filtersLinkage: true,
    adapter,
  }
}

function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`
}

/** It takes either pair of parameters, but not a mix of them. */
function byNumberOrOffset(): Pagination {
  return chosenBy(({ url }) =>
    hasParameter(url.href, /^page\[(offset|limit)\]/) ? byOffset() : byCountedPages(),
  )
}

async function adapter(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  // It has no page links, and counts on request.
  if (request.route?.action === 'list' || request.route?.action === 'related')
    return server.send({ ...request, url: withParameters(request.url, [['page[totals]', '']]) })
  return server.send(mapOperations(mapOperations(request, withUuidLids), checked))
}

function checked(operation: AtomicOperation, index: number, all: readonly AtomicOperation[]): object {
  const { ref, data } = operation
  if (!ref?.relationship) return operation
  const { relationship, ...owner } = ref
  // It writes the relationships of creates and updates last.
  const isUndone = all
    .slice(0, index)
    .some((one) => !one.ref && isSame(one.data, owner) && getMember(one.data.relationships, relationship))
  if (isUndone) {
    const reason = `this server would undo a change of ${owner.type}.${relationship} that follows its create or update`
    throw notSent('atomic', reason, 'Give all of its targets in that create or update')
  }
  if (isArray(data) && data.length === 0) {
    const reason = `this server reads an empty list for ${owner.type}.${relationship} as no data`
    throw notSent('atomic', reason, 'To clear it, use update')
  }
  return operation
}

function isSame(a: Reference, b: Reference): boolean {
  return a.type === b.type && a.id === b.id && a.lid === b.lid
}

/** It takes a `lid` for an id, so `1` would hide the resource that has that id. Its own examples use UUIDs. */
function withUuidLids(operation: AtomicOperation): object {
  const rename = <Named extends Reference>(named: Named): Named =>
    named.lid ? { ...named, lid: `00000000-0000-4000-8000-${named.lid.padStart(12, '0')}` } : named
  const renameAll = (linkage?: AtomicLinkage): AtomicLinkage | undefined =>
    isArray(linkage) ? linkage.map(rename) : linkage && rename(linkage)
  if (operation.ref) return { ...operation, ref: rename(operation.ref), data: renameAll(operation.data) }

  const { relationships } = operation.data
  const renamed = Object.entries(relationships ?? {}).map(
    ([key, one]) => [key, { ...one, data: renameAll(one.data) }] as const,
  )
  return {
    ...operation,
    data: { ...rename(operation.data), relationships: relationships && Object.fromEntries(renamed) },
  }
}
