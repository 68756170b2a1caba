import type { AdapterRequest } from '../client/adapter'
import { byLinks } from '../client/pagination'
import { standardPath } from '../client/urls'
import { isArray } from '../document/members'
import type { LinkedIdentifier, RelationshipObject } from '../document/types'
import { encode } from '../document/url'
import { totalFromCount } from './pages'
import type { Preset } from './preset'
import { refuseRelatedQuery } from './routes'
import { sentResource } from './writes'

/** For Drupal's JSON:API module. */
export function drupal(): Preset {
  return {
    dialect: 'drupal',
    keys: 'snake',
    // `node--article` is at `node/article`.
    defaultPath: (route, typePath) => standardPath(route, typePath ?? encode(route.type).replace('--', '/')),
    pagination: { ...byLinks(), total: totalFromCount },
    arrays: 'brackets',
    byIds: (ids) => ({
      params: {
        'filter[sideload-ids][condition]': { path: 'id', operator: 'IN' },
        'filter[sideload-ids][condition][value][]': ids,
      },
    }),
    atomic: false,
    // An image's alt text, and any other property of a reference field, is in the `meta` of its link.
    keepLinkMeta: true,
    async adapter(request, server) {
      refuseRelatedQuery(request, server)
      return server.send(withoutArity(request))
    },
  }
}

/** Drupal numbers the links to a target that is linked twice in `meta.arity`, and refuses to be sent that. */
function withoutArity(request: AdapterRequest): AdapterRequest {
  const { route, body } = request
  if (!route || !body) return request
  const stripLink = (link: LinkedIdentifier): LinkedIdentifier =>
    link?.meta?.arity === undefined ? link : { ...link, meta: { ...link.meta, arity: undefined } }
  const strip = (relationship: RelationshipObject): RelationshipObject => {
    const data = relationship?.data
    return isArray(data) ? { ...relationship, data: data.map(stripLink) } : relationship
  }
  if (route.relationship) return { ...request, body: strip(body) }

  const resource = sentResource(request)
  if (!resource?.relationships) return request
  const relationships = Object.entries(resource.relationships).map(([key, one]) => [key, strip(one)] as const)
  return { ...request, body: { data: { ...resource, relationships: Object.fromEntries(relationships) } } }
}
