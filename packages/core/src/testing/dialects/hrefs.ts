import { isArray, isObject, type Members } from '../../document/members'
import { segmentsOf } from '../routes'

/** For a server whose atomic operations may name their target by `href`, as in `/articles/1/relationships/tags`. */
export function withRefsForHrefs(body: Members): Members {
  const operations = body['atomic:operations']
  return isArray(operations) ? { ...body, 'atomic:operations': operations.map(withRef) } : body
}

function withRef(operation: unknown): unknown {
  if (!isObject(operation) || typeof operation.href !== 'string') return operation
  const [type, id, , relationship] = segmentsOf(operation.href)
  return { ...operation, href: undefined, ref: { type, id, relationship } }
}
