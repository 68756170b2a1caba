import { standardPath } from '../client/urls'
import { encode } from '../document/url'
import type { Preset } from './preset'
import { refuseRelatedQuery } from './routes'

/** For Drupal's JSON:API module. */
export function drupal(): Preset {
  return {
    keys: 'snake',
    // `node--article` is at `node/article`.
    defaultPath: (route, typePath) => standardPath(route, typePath ?? encode(route.type).replace('--', '/')),
    arrays: 'brackets',
    byIds: (ids) => ({
      params: {
        'filter[sideload-ids][condition]': { path: 'id', operator: 'IN' },
        'filter[sideload-ids][condition][value][]': ids,
      },
    }),
    atomic: false,
    async adapter(request, server) {
      refuseRelatedQuery(request, server)
      return server.send(request)
    },
  }
}
