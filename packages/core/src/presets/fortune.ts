import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { byLinks, byOffset } from '../client/pagination'
import type { Pagination } from '../client/pagination-types'
import { JsonApiError } from '../document/errors'
import { toList } from '../document/linkage'
import { encode } from '../document/url'
import { chosenBy, totalFromCount } from './pages'
import type { Preset } from './preset'
import {
  hasParameter,
  keepParameters,
  parametersIn,
  pathOf,
  valueIn,
  withoutParameters,
  withParameters,
  withQueryOf,
} from './query'
import { sendAndReadIncluded } from './read-back'
import { notSent } from './routes'
import { sendWhatChanges } from './writes'

const ID_FILTER = /^filter\[id\]$/

/** For Fortune.js with its JSON:API serializer. */
export function fortune(): Preset {
  return {
    dialect: 'fortune',
    keys: 'kebab',
    pagination: { ...byLinksOrOffset(), total: totalFromCount },
    atomic: false,
    adapter,
  }
}

/** A `related` route takes a limit, but has neither page links nor a count. */
function byLinksOrOffset(): Pagination {
  return chosenBy(({ document, url }) =>
    document.meta?.count === undefined && valueIn(url.href, 'page[limit]') ? byOffset() : byLinks(),
  )
}

async function adapter(given: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const request = { ...given, url: withEmptyLast(given) }
  const action = request.route?.action
  if (action === 'list' && hasParameter(request.url, ID_FILTER)) return readByIds(request, server)
  return action === 'addRelated' ? sendWhatChanges(request, server) : sendAndReadIncluded(request, server)
}

/** It stops reading a query after a parameter with no value, so `include=` would switch off the filters behind it. */
function withEmptyLast({ url, route }: AdapterRequest): string {
  const empty = parametersIn(url).filter(([, value]) => value === '')
  const needed = empty.filter(([name]) => !/^(include|fields)\b/.test(name))
  if (needed.length > 1) {
    const reason = `this server reads only one of ${needed.map(([name]) => name).join(' and ')}, as they are empty`
    throw notSent(route ?? 'A request', reason, 'Leave one out')
  }
  return withParameters(
    keepParameters(url, ([, value]) => value !== ''),
    needed,
  )
}

/** It has no filter by id, but reads several at `/articles/1,2`. */
async function readByIds({ url }: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const ids = parametersIn(url).flatMap(([name, value]) => (ID_FILTER.test(name) ? value.split(',') : []))
  // One id goes twice, as `.` or `..` alone would name another route.
  const path = `${pathOf(url)}/${(ids.length > 1 ? ids : [...ids, ...ids]).map(encode).join()}`
  try {
    const { status, document } = await server.send({
      method: 'GET',
      url: withQueryOf(path, withoutParameters(url, ID_FILTER)),
    })
    return { status, document: { ...document, data: toList(document.data) } }
  } catch (error) {
    // That is its response when none of them exists.
    if (error instanceof JsonApiError && error.status === 404) return { status: 200, document: { data: [] } }
    throw error
  }
}
