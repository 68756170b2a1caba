// Graphiti has no `related` routes. A to-one links to its target, and a to-many to a list that is filtered by a foreign
// key: an article's comments are at `/comments?filter[article_id]=1`.

import { isObject } from '../../document/members'
import { keyOf } from '../../document/linkage'
import { encode } from '../../document/url'
import { familiesOf, familyOf, type Model } from '../../schema/model'
import type { RelationshipField } from '../../schema/shapes'
import { fieldByKey } from '../../server/fields'
import { readBracket, textsOf } from '../filters/brackets'
import type { FilterScope, ListFilter, Test } from '../filters/scope'
import { linkedBy } from '../tables'
import type { LinkContext } from './dialect'

/** It is `null` for an empty to-one, and missing for a to-many whose targets are in no one list. */
export function relatedLink({ model, owner, field, urlOf }: LinkContext): string | null | undefined {
  if (!field.many) {
    const [target] = linkedBy(owner, field)
    return target ? urlOf(target.type, target.id) : null
  }
  const [type] = field.targets
  if (!type || familyOf(model, type).length < field.targets.length) return undefined
  return `${urlOf(type)}?filter[${encode(foreignKey(model, field))}]=${encode(owner.id)}`
}

/**
 * The filter that finds a to-many's targets by their owner. It is named after the inverse, as `article_id` is after
 * `article` or `articles`. With no inverse, or where that name is taken, it is `articles_tags_id`.
 */
function foreignKey(model: Model, field: RelationshipField): string {
  const type = field.targets[0]!
  const inverse = field.inverses.get(type)
  const singular = inverse?.many ? inverse.key.replace(/s$/, '') : inverse?.key
  const isTaken =
    fieldByKey(model, type, `${singular}_id`) || (inverse?.many && fieldByKey(model, type, singular!))
  return singular && !isTaken ? `${singular}_id` : `${field.owner}_${field.key}_id`
}

/** The test of a filter such as `article_id`, or `undefined` if `name` is a field or no foreign key. */
export function readForeignKey(
  name: string,
  given: ListFilter[string],
  scope: FilterScope,
): Test | undefined {
  const { model, types } = scope
  const key = /^(.+)(_id|Id)$/.exec(name)?.[1]
  const fieldNamed = (one: string) =>
    familiesOf(model, types).flatMap((type) => fieldByKey(model, type, one) ?? [])[0]
  if (!key || fieldNamed(scope.wirePath(name))) return undefined
  const own = fieldNamed(key)
  if (own?.targets) return readBracket(own.name, given, scope)

  const fields = [...model.shapes.values()]
    .flatMap(({ relationships }) => relationships)
    .filter((field) => field.many && field.targets.includes(types[0]!) && foreignKey(model, field) === name)
  if (fields.length === 0 || isObject(given)) return undefined
  const ids = textsOf(given).flatMap((text) => [text, ...text.split(',')])
  const targets = fields.flatMap((field) =>
    scope.rowsOf(field.owner).flatMap((owner) => (ids.includes(owner.id) ? linkedBy(owner, field) : [])),
  )
  const linked = new Set(targets.map(keyOf))
  return (row) => linked.has(keyOf(row))
}
