import type { AdapterAnswer, AdapterRequest, AdapterServer, Route } from '../client/adapter'
import { toList } from '../document/linkage'
import { isArray } from '../document/members'
import { toNestQuery } from './nest-query'
import { valueIn, withParameters, withQueryOf } from './query'
import { isOnRoute, urlBeside } from './routes'

const ID_FILTER = 'filter[id][in]'

/** Sends a read to json-api-nestjs. */
export async function readFromNest(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const { route } = request
  if (!route) return server.send(request)
  const read = { ...request, url: toNestQuery(request.url, route, server.options) }
  return route.action === 'related' && isOnRoute(read, server)
    ? readRelated(read, route, server)
    : server.send(read)
}

/** There are no `related` routes, so the targets are read by the ids in the linkage. */
async function readRelated(
  request: AdapterRequest,
  route: Route,
  server: AdapterServer,
): Promise<AdapterAnswer> {
  const linkageUrl = urlBeside(request, { ...route, action: 'replaceRelated' }, server)
  const { status, document } = await server.send({ method: 'GET', url: linkageUrl })
  const read = (route: Route, url: string): Promise<AdapterAnswer> =>
    server.send({ method: 'GET', url: withQueryOf(server.urlOf(route), url) })
  if (document.data && !isArray(document.data)) return read({ action: 'get', ...document.data }, request.url)

  const asked = valueIn(request.url, ID_FILTER)?.split(',')
  const targets = toList(document.data).filter(({ id }) => asked?.includes(id) ?? true)
  const [first] = targets
  if (!first)
    return {
      status,
      document: document.data ? { data: [], meta: { totalItems: 0 } } : { data: document.data },
    }
  const ids = targets.map(({ id }) => id).join()
  return read({ action: 'list', type: first.type }, withParameters(request.url, [[ID_FILTER, ids]]))
}
