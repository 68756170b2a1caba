import { DocumentError } from './errors'
import { isArray, type Members } from './members'

const MAX_DEPTH = 500

/**
 * Refuses a document that is nested too deeply to be stored. `JSON.parse` reads any depth, but `JSON.stringify` overflows
 * the stack after a few thousand levels. One such response in the query cache would keep all of it from being persisted.
 */
export function checkDepth(value: unknown, depth = 1): void {
  if (typeof value !== 'object' || value === null) return
  if (depth > MAX_DEPTH)
    throw new DocumentError('', `the document is nested more than ${MAX_DEPTH} levels deep`)
  if (isArray(value)) for (const item of value) checkDepth(item, depth + 1)
  else for (const name in value) checkDepth((value as Members)[name], depth + 1)
}
