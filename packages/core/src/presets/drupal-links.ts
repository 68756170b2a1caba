// Drupal's relationship routes do not save as an update does. They save over a draft that is waiting, where an update is
// refused. They also fail while any field of the owner links to something deleted, and do not respond with the new
// `changed`. So each relationship action is sent as an update of its owner.

import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { toList } from '../document/linkage'
import { isArray } from '../document/members'
import type { Identifier, RelationshipObject } from '../document/types'
import { Targets } from '../resource/targets'
import { SHAPING, withoutParameters } from './query'
import { notSent } from './routes'
import { asUpdate } from './writes'

export async function sendLinksAsUpdate(
  request: AdapterRequest,
  server: AdapterServer,
  write: (request: AdapterRequest) => Promise<AdapterAnswer>,
): Promise<AdapterAnswer> {
  const route = request.route!
  const update = asUpdate(request, server)
  const isOwnRoute = update === request
  if (isOwnRoute || route.action === 'replaceRelated') return write(update)

  const current = await server.send({ method: 'GET', url: withoutParameters(request.url, SHAPING) })
  const links = current.document.data
  if (!isArray(links)) throw notSent(route, 'the server did not list what is linked', 'Use replaceRelated')

  const given = toList((request.body as RelationshipObject).data)
  const data = route.action === 'addRelated' ? [...links, ...without(given, links)] : without(links, given)
  return data.length === links.length ? current : write(asUpdate({ ...request, body: { data } }, server))
}

function without(links: readonly Identifier[], others: readonly Identifier[]): Identifier[] {
  const excluded = new Targets(others)
  return links.filter((link) => !excluded.has(link))
}
