import type { AdapterAnswer, AdapterRequest, AdapterServer, Route } from '../client/adapter'
import type { PageContext } from '../client/pagination-types'
import { getMember, isObject } from '../document/members'
import { byCountedPages } from './pages'
import { writeLinks } from './graphiti-links'
import type { Preset } from './preset'
import { hasParameter, withParameters, withQueryOf } from './query'
import { isOnRoute, notSent, urlBeside } from './routes'
import { primaryIn } from './writes'

/** For Graphiti. */
export function graphiti(): Preset {
  return {
    dialect: 'graphiti',
    keys: 'snake',
    arrays: 'brackets',
    pagination: byCountedPages(totalOf),
    atomic: false,
    adapter,
  }
}

function totalOf({ document }: PageContext): number | undefined {
  return (document.meta as { stats?: { total?: { count?: number } } } | undefined)?.stats?.total?.count
}

function adapter(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const { route, url } = request
  if (route?.action === 'related' && isOnRoute(request, server)) return readRelated(request, route, server)
  if (route?.action === 'related' || route?.action === 'list')
    return server.send({ ...request, url: withTotal(url) })
  return route?.action === 'update' || route?.relationship
    ? writeLinks(request, server)
    : server.send(request)
}

function withTotal(url: string): string {
  return hasParameter(url, /^stats\[total\]/) ? url : withParameters(url, [['stats[total]', 'count']])
}

/** There are no `related` routes. The owner has a link to a filtered list, or to the one target. */
async function readRelated(
  request: AdapterRequest,
  route: Route,
  server: AdapterServer,
): Promise<AdapterAnswer> {
  const ownerUrl = urlBeside(request, { action: 'get', type: route.type, id: route.id }, server)
  // With `links_on_demand`, it sends none unasked.
  const owner = await server.send({ method: 'GET', url: withParameters(ownerUrl, [['links', 'true']]) })
  const link = getMember(primaryIn(owner.document)?.relationships, route.relationship!)?.links?.related
  if (link === undefined) throw notSent(route, 'the server gives no link to it', 'Read it with include')
  if (link === null) return { status: owner.status, document: { data: null } }
  const url = withQueryOf(server.urlOf(isObject(link) ? link.href : link), request.url)
  return server.send({ method: 'GET', url: withTotal(url) })
}
