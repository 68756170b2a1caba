import type { RequestShape } from '../../resource/request'
import { relationshipByKey, type Model } from '../../schema/model'
import type { RelationshipField } from '../../schema/shapes'

/**
 * The relationships whose targets a request has the server count, as `withCount=tags,comments` does. The parameter's name
 * can be configured, so any that has `count` in it will do.
 */
export function countedRelationships(
  model: Model,
  types: Iterable<string>,
  { params = {} }: RequestShape,
): RelationshipField[] {
  const values = Object.entries(params).flatMap(([name, value]: [string, unknown]) =>
    /count/i.test(name) ? value : [],
  )
  const keys = values.flatMap((value) => (typeof value === 'string' ? value.split(',') : []))
  return [...types].flatMap((type) => keys.flatMap((key) => relationshipByKey(model, type, key) ?? []))
}
