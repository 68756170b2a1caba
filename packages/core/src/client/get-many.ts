import { badInput, hasStatus, SideloadError } from '../document/errors'
import { resourcesOf, toList } from '../document/linkage'
import { isArray } from '../document/members'
import type { JsonApiDocument } from '../document/types'
import { encodeId } from '../resource/encode'
import { familyOf } from '../schema/model'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { fetchPage, neighbour, type Fetched } from './reads'
import type { SendOptions } from './transport'
import { routeUrl } from './urls'

const IDS_PER_REQUEST = 100

/** nginx and Apache take a request line of 8 kB. */
const DEFAULT_MAX_URL_LENGTH = 8000

/** Checked ids, each once. */
export function encodeIds(ids: unknown, place: string): string[] {
  if (!isArray(ids)) throw badInput(place, 'an array of ids', ids)
  return [...new Set(ids.map((id) => encodeId(id, place)))]
}

/**
 * The ids that can share a request, in groups whose URLs are short enough. A comma separates them there, so one that
 * holds a comma is in none. Nor is `''`, which would be no filter.
 */
export function groupIds(
  connection: Connection,
  type: string,
  ids: readonly string[],
  options: CallOptions,
): string[][] {
  const { maxUrlLength = DEFAULT_MAX_URL_LENGTH } = connection.options
  const fits = (group: readonly string[]): boolean => {
    const narrowed = { ...options, ...narrowTo(connection, type, group, options) }
    const url = routeUrl(connection, { action: 'list', type }, familyOf(connection.model, type), narrowed)
    return url.href.length <= maxUrlLength
  }
  const listed = ids.filter((id) => id !== '' && !id.includes(','))
  const groups: string[][] = []
  while (listed.length > 0) {
    let size = Math.min(listed.length, IDS_PER_REQUEST)
    while (size > 1 && !fits(listed.slice(0, size))) size = Math.ceil(size / 2)
    groups.push(listed.splice(0, size))
  }
  return groups
}

/** The pages that came for a group. */
interface GroupResult {
  readonly pages: Fetched[]
  /** The ids that may be on pages that were not read. */
  readonly unread: string[]
}

/**
 * Reads one group, and follows pages until all of it is found. A row that was not asked for shows that the server
 * ignores the filter, and that its pages are the whole table. If the caller `canReadSingly`, that ends the reading.
 */
export async function fetchGroup(
  connection: Connection,
  type: string,
  ids: readonly string[],
  options: CallOptions & SendOptions,
  canReadSingly = true,
): Promise<GroupResult> {
  const missing = new Set(ids)
  const narrowed = { ...options, ...narrowTo(connection, type, ids, options) }
  const pages: Fetched[] = []
  for (;;) {
    const page = await fetchPage(connection, { type }, narrowed, neighbour(pages, 'next'))
    const rows = toList(page.document.data)
    for (const { id } of rows) missing.delete(id)
    pages.push(page)
    if (missing.size === 0 || !neighbour(pages, 'next')) return { pages, unread: [] }
    if (canReadSingly && rows.some(({ id }) => !ids.includes(id))) return { pages, unread: [...missing] }
  }
}

function narrowTo(
  { options: { byIds } }: Connection,
  type: string,
  ids: readonly string[],
  { filter, params }: CallOptions,
): Pick<CallOptions, 'filter' | 'params'> {
  const added: Pick<CallOptions, 'filter' | 'params'> = byIds ? byIds(ids, type) : { filter: { id: ids } }
  if (!(added?.filter ?? added?.params)) throw badInput('byIds', '{ filter } or { params }', added)
  if (typeof filter === 'string' && added.filter)
    throw badInput(`getMany ${type}: filter`, 'an object, to add id to', filter)
  if (typeof added.filter === 'string' && filter)
    throw new SideloadError(`getMany ${type}: byIds gave a filter as text, which no other can be added to`)
  return {
    filter:
      typeof added.filter === 'object'
        ? { ...(filter as object), ...added.filter }
        : (added.filter ?? filter),
    params: added.params ? { ...params, ...added.params } : params,
  }
}

/** The responses that hold these resources, from as many requests and pages as the server makes it take. */
export async function fetchByIds(
  connection: Connection,
  type: string,
  ids: readonly string[],
  options: CallOptions & SendOptions,
): Promise<Fetched[]> {
  const answers: Fetched[] = []
  const fetchSingly = async (some: readonly string[]): Promise<void> => {
    for (const id of some) {
      try {
        answers.push(await fetchPage(connection, { type, id }, options))
      } catch (error) {
        if (!hasStatus(error, 404)) throw error
      }
    }
  }
  await fetchSingly(ids.filter((id) => id.includes(',')))
  // A resource's own route cannot stand in for a list that the app has routed or filtered.
  const canReadSingly = !(options.path ?? options.filter)
  for (const group of groupIds(connection, type, ids, options)) {
    const { pages, unread } = await fetchGroup(connection, type, group, options, canReadSingly)
    answers.push(...pages)
    await fetchSingly(unread)
  }
  return answers
}

/** Those responds as one document, with the resources in the order of `ids`. */
export function gather(answers: readonly Fetched[], ids: readonly string[]): JsonApiDocument {
  const primary = new Map(
    answers.flatMap(({ document }) => toList(document.data)).map((resource) => [resource.id, resource]),
  )
  return {
    ...answers.at(-1)?.document,
    data: ids.flatMap((id) => primary.get(id) ?? []),
    included: answers.flatMap(({ document }) => resourcesOf(document)),
  }
}
