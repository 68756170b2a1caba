import type { AdapterAnswer, AdapterRequest, AdapterServer, Route } from '../client/adapter'
import { byLinks, findTotal } from '../client/pagination'
import type { PageContext } from '../client/pagination-types'
import { standardPath } from '../client/urls'
import { keyFormatter } from '../schema/keys'
import type { Preset } from './preset'
import { parametersIn, withoutParameters, withParameters, type Parameter } from './query'
import { sendAndReadLinks } from './read-back'
import { refuseRelatedQuery } from './routes'
import { asUpdate } from './writes'

const FIELDS = /^fields\[/

/** For Django REST framework JSON:API. With `JSON_API_FORMAT_FIELD_NAMES`, set `keys` to match. */
export function django(): Preset {
  return {
    dialect: 'django',
    keys: 'snake',
    defaultPath,
    pagination: { ...byLinks(), total: totalOf },
    byIds: (ids) => ({ params: { 'filter[id.in]': ids.join() } }),
    atomic: false,
    adapter,
  }
}

function totalOf(page: PageContext): number | undefined {
  return (
    (page.document.meta as { pagination?: { count?: number } } | undefined)?.pagination?.count ??
    findTotal(page)
  )
}

function pythonName(key: string): string {
  return keyFormatter('snake')(key)
}

/** The router's routes end in a slash, and the documented relationship route does not. */
function defaultPath(route: Route, typePath = '{type}'): string {
  const root = typePath.replace(/\/?$/, route.action.endsWith('Related') ? '' : '/')
  return standardPath({ ...route, relationship: route.relationship && pythonName(route.relationship) }, root)
}

async function adapter(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  refuseRelatedQuery(request, server)
  if (request.method === 'GET') return server.send({ ...request, url: withPythonFields(request.url) })
  // The relationship view fails on a to-one that is or becomes null, and deletes the rows of a required foreign key.
  if (request.route?.action === 'replaceRelated') request = asUpdate(request, server)
  // Before version 7, input that `fields` does not list is dropped.
  return sendAndReadLinks({ ...request, url: withoutParameters(request.url, FIELDS) }, server)
}

/** Up to 8.1, `fields` knows only Python's names, whatever the format. It ignores a name that it does not know. */
function withPythonFields(url: string): string {
  const fieldsets = parametersIn(url).filter(([name]) => FIELDS.test(name))
  return withParameters(
    url,
    fieldsets.map(([name, value]): Parameter => {
      const keys = value.split(',')
      return [name, [...new Set([...keys, ...keys.map(pythonName)])].join()]
    }),
  )
}
