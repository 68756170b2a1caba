import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { byLinks } from '../client/pagination'
import { standardPath } from '../client/urls'
import { readErrorObjects } from '../document/error-objects'
import { isObject } from '../document/members'
import type { ErrorObject } from '../document/types'
import { encode } from '../document/url'
import { withDrupalBody } from './drupal-bodies'
import { formatFilter, withTargetIds } from './drupal-filters'
import { sendLinksAsUpdate } from './drupal-links'
import { sendWrite, withCurrentLinks } from './drupal-revisions'
import { totalFromCount } from './pages'
import type { Preset } from './preset'
import { refuseRelatedQuery } from './routes'

/** For Drupal's JSON:API module. */
export function drupal(): Preset {
  return {
    dialect: 'drupal',
    keys: 'snake',
    // `node--article` is at `node/article`.
    defaultPath: (route, typePath) => standardPath(route, typePath ?? encode(route.type).replace('--', '/')),
    pagination: { ...byLinks(), total: totalFromCount },
    arrays: 'brackets',
    formatFilter,
    byIds: (ids) => ({
      params: {
        'filter[sideload-ids][condition]': { path: 'id', operator: 'IN' },
        'filter[sideload-ids][condition][value][]': ids,
      },
    }),
    // A `next` link numbers each id, so it is longer than its request. This is also about the 50 rows of one page.
    maxUrlLength: 6000,
    atomic: false,
    // An image's alt text, and any other property of a reference field, is in the `meta` of its link.
    keepLinkMeta: true,
    readErrors,
    adapter: async (request, server) => withCurrentLinks(await send(request, server), request),
  }
}

function send(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  if (request.method === 'GET') {
    refuseRelatedQuery(request, server)
    return server.send(withTargetIds(request, server))
  }
  const write = (one: AdapterRequest): Promise<AdapterAnswer> =>
    sendWrite(withDrupalBody(one, server), server)
  return request.route?.relationship ? sendLinksAsUpdate(request, server, write) : write(request)
}

/** `title.0.value: `, which the pointer says too. */
const PROPERTY_PATH = /^\w+(\.\w+)*: /
const UPLOAD_FAILED = 'Unprocessable Entity: file validation failed.\n'

/** Leaves of each validation message what a form can show. */
function readErrors(body: unknown): ErrorObject[] | undefined {
  if (!isObject(body)) return undefined
  return readErrorObjects(body.errors).map((error) => {
    const isOfField = error.source?.pointer?.startsWith('/data/attributes/')
    const detail = error.detail?.replace(isOfField ? PROPERTY_PATH : UPLOAD_FAILED, '')
    return detail ? { ...error, detail } : error
  })
}
