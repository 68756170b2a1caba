import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { hasStatus, reasonOf } from '../document/errors'
import { getMember, isArray } from '../document/members'
import { mapOperations, type AtomicLinkage, type AtomicOperation, type Reference } from './atomic-operations'
import { CURSOR_PARAMETERS, elidePages } from './elide-pages'
import type { Preset } from './preset'
import { hasParameter, valueIn, withParameters } from './query'
import { sendAndReadIncluded } from './read-back'
import { isOnRoute, notSent } from './routes'

/** For Elide, with its default RSQL filters. */
export function elide(): Preset {
  return {
    dialect: 'elide',
    keys: 'as-is',
    pagination: elidePages(),
    // `filter[type]` would also narrow what is included of that type.
    byIds: (ids) => ({ filter: `id=in=(${ids.map(quote).join()})` }),
    filtersLinkage: true,
    adapter,
  }
}

function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`
}

async function adapter(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const { route, url } = request
  if (route?.action === 'related' && valueIn(url, 'filter') !== undefined && isOnRoute(request, server)) {
    const reason = 'this server ignores a filter that is only text on a relationship'
    throw notSent(route, reason, "Name the targets' type, as in filter: { book: 'title==x' }")
  }
  if (route?.action === 'list' || route?.action === 'related') return readCounted(request, server)
  const rewritten = [withUuidLids, checked, withTarget].reduce(mapOperations, request)
  // It ignores `include` on a create, and by default responds to an update with 204.
  return sendAndReadIncluded(rewritten, server)
}

/** It counts only on request, and without a total nothing tells which page is the last. Cursors need none. */
async function readCounted(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const { url } = request
  if (hasParameter(url, CURSOR_PARAMETERS)) return server.send(request)
  try {
    return await server.send({ ...request, url: withParameters(url, [['page[totals]', '']]) })
  } catch (error) {
    // A type whose read permission is checked in memory is refused with any `page` parameter.
    const isUnpageable = hasStatus(error, 400) && reasonOf(error).includes('Cannot paginate')
    if (!isUnpageable || hasParameter(url, /^page\b/)) throw error
    return server.send(request)
  }
}

/** It finds the target of a create or an update in its `data`, but only if that has a field. */
function withTarget(operation: AtomicOperation): object {
  if (operation.ref) return operation
  const { type, id, lid, attributes, relationships } = operation.data
  if (Object.keys({ ...attributes, ...relationships }).length > 0) return operation
  return operation.op === 'add'
    ? { ...operation, href: `/${type}` }
    : { ...operation, ref: { type, id, lid } }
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
