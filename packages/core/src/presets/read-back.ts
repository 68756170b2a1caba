import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { linkageOf } from '../document/linkage'
import { mergeResource } from '../document/merge'
import { saysPartial } from '../resource/narrowing'
import { pathOf, valueIn, withQueryOf } from './query'
import { urlBeside } from './routes'
import { primaryIn, sentResource, tryRead } from './writes'

/**
 * Sends a request to a server that drops in silence the fields that it does not take. Linkage that was written, and
 * that the response lacks, is read back, so that what shows is what was saved.
 */
export async function sendAndReadLinks(
  request: AdapterRequest,
  server: AdapterServer,
): Promise<AdapterAnswer> {
  const answer = await server.send(request)
  const written = Object.keys(sentResource(request)?.relationships ?? {})
  let echo = primaryIn(answer.document)
  if (!echo || written.length === 0 || answer.status === 202) return answer

  const { type, id } = echo
  for (const relationship of written.filter((key) => linkageOf(echo, key) === undefined)) {
    const route = { action: 'replaceRelated', type: request.route!.type, id, relationship } as const
    const saved = await tryRead(urlBeside(request, route, server), server)
    if (saved?.data !== undefined && !saysPartial(saved))
      echo = mergeResource(echo, { type, id, relationships: { [relationship]: { data: saved.data } } })
  }
  return { ...answer, document: { ...answer.document, data: echo } }
}

/** Sends a request to a server that may ignore `include` on a write, and then reads what that asked for. */
export async function sendAndReadIncluded(
  request: AdapterRequest,
  server: AdapterServer,
  toQuery = (url: string): string => url,
): Promise<AdapterAnswer> {
  const { route, url } = request
  const sent = sentResource(request)
  if (!sent || !valueIn(url, 'include')) return server.send(request)
  // It may refuse, which must be before the write.
  const asked = toQuery(url)
  const answer = await server.send(request)
  if (answer.document.included?.length) return answer
  const echo = primaryIn(answer.document)
  const id = echo?.id ?? sent.id
  const path =
    route!.action === 'update' ? pathOf(url) : id && server.urlOf({ action: 'get', type: route!.type, id })
  const read = path ? await tryRead(withQueryOf(path, asked), server) : undefined
  const saved = read && primaryIn(read)
  if (!saved) return answer
  const data = echo ? mergeResource(echo, saved) : saved
  return { ...answer, document: { ...answer.document, data, included: read.included } }
}
