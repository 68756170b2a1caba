import type { Notes } from '../findings/notes'
import { SERVERS } from '../findings/servers'
import type { Api } from '../merge/api'
import { indent, quote, WIDTH } from './text'

/** API Platform's ids are paths, such as `/api/books/1`, which a client would encode as one segment. */
const ROUTER_FOR_PATH_IDS = 'router: ({ id, relationship }) => (relationship ? undefined : id)'

/** The code that makes a client for the API, with its server's preset. */
export function printClientCall(api: Api, library: string, notes: Notes): string[] {
  const preset = api.server?.preset
  const options = [
    ...(preset ? [`...${preset}()`] : []),
    `baseUrl: ${quote(baseUrlOf(api))}`,
    'schema',
    'keys',
    ...(api.server === SERVERS.apiPlatform ? [ROUTER_FOR_PATH_IDS] : []),
    ...putAdapter(api, notes),
  ]
  const line = `const client = createClient({ ${options.join(', ')} })`
  const isShort = options.at(-1) === 'keys' || line.length <= WIDTH
  return [
    ...(preset ? [`import { ${preset} } from ${quote(`${library}/presets`)}`] : []),
    ...(isShort
      ? [line]
      : [
          'const client = createClient({',
          ...indent(options.flatMap((each) => `${each},`.split('\n'))),
          '})',
        ]),
  ]
}

function baseUrlOf({ base }: Api): string {
  if (!base) return '/'
  return base.origin === undefined ? base.path : base.origin + base.path.replace(/\/$/, '')
}

/** An adapter that turns the updates of some types into PUT, in front of the preset's own. */
function putAdapter({ server, usesPatch }: Api, notes: Notes): string[] {
  const types = notes.guesses.filter(({ kind }) => kind === 'updateByPut').map(({ type }) => quote(type!))
  if (types.length === 0) return []
  const ofType = usesPatch ? ` && [${types.join(', ')}].includes(request.route.type)` : ''
  const send = server?.preset
    ? `${server.preset}().adapter?.(sent, server) ?? server.send(sent)`
    : 'server.send(sent)'
  const body = [
    `const isPut = request.route?.action === 'update'${ofType}`,
    "const sent = isPut ? { ...request, method: 'PUT' } : request",
    `return ${send}`,
  ]
  return [['adapter(request, server) {', ...indent(body), '}'].join('\n')]
}
