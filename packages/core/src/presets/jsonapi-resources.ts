import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { isArray } from '../document/members'
import type { RelationshipObject } from '../document/types'
import type { Preset } from './preset'
import { dashedPath } from './routes'
import { asUpdate, sendWhatChanges } from './writes'

/** For the jsonapi-resources gem. */
export function jsonapiResources(): Preset {
  return {
    dialect: 'jsonapiResources',
    keys: 'kebab',
    defaultPath: dashedPath,
    byIds: (ids) => ({ filter: { id: ids.map(asCsvField).join() } }),
    atomic: false,
    adapter,
  }
}

/** A filter's value is read as a line of CSV. */
function asCsvField(id: string): string {
  return /["\r\n]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id
}

function adapter(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  if (request.route?.action === 'removeRelated') return sendWhatChanges(request, server)
  // A to-many's own route refuses this unless it is declared `acts_as_set`.
  const replacesMany =
    request.route?.action === 'replaceRelated' && isArray((request.body as RelationshipObject).data)
  return server.send(replacesMany ? asUpdate(request, server) : request)
}
