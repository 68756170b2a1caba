import { idOf, keyOf, listOf } from './world'

const RELATED = { POST: 'addRelated', DELETE: 'removeRelated', PATCH: 'replaceRelated' }
const METHODS = { add: 'POST', remove: 'DELETE', update: 'PATCH' }

/** The operations that a request asks for. */
export function parseWrite(method, url, body) {
  const lids = new Map()
  const nameOf = ({ type, id, lid }) => (id ? keyOf({ type, id }) : lids.get(lid))
  const parse = (method, ref, data) => {
    if (ref?.relationship) {
      const links = { [ref.relationship]: listOf(data).map(nameOf) }
      return { action: RELATED[method], subject: nameOf(ref), attributes: {}, links }
    }
    if (method === 'DELETE') return { action: 'delete', subject: nameOf(ref), attributes: {}, links: {} }
    const { type, lid, attributes = {}, relationships = {} } = data
    if (method === 'POST') lids.set(lid, `${type}:${attributes.text}`)
    const links = Object.entries(relationships).map(([name, { data }]) => [name, listOf(data).map(nameOf)])
    const action = method === 'POST' ? 'create' : 'update'
    return { action, subject: nameOf(data), attributes, links: Object.fromEntries(links) }
  }
  if (url.pathname === '/operations')
    return body['atomic:operations'].map(({ op, ref, data }) => parse(METHODS[op], ref, data))
  const [type, id, route, relationship] = url.pathname.split('/').slice(1)
  if (route === 'act' && method === 'POST') return [parse('PATCH', undefined, { type, id, ...body.meta })]
  const operation = parse(method, { type, id, relationship }, body?.data)
  if (id && idOf(operation.subject) !== id) throw new Error(`${url} has the body of ${operation.subject}`)
  return [operation]
}
