import { groupBy, unique } from '../findings/lists'
import type { Documented } from '../findings/value'
import type { ResourceType } from './api'

/** A text that stands on this many names says nothing of any of them. */
const MOST_NAMES = 4

/** Drops the descriptions that a generator has put on everything, such as "The identifier of the related object." */
export function withoutBoilerplate(types: readonly ResourceType[]): ResourceType[] {
  const described = types.flatMap((type) => [
    { name: type.name, text: type.description },
    ...[...type.attributes, ...type.relationships].map(({ key, description }) => ({
      name: key,
      text: description,
    })),
  ])
  const boilerplate = new Set(
    [...groupBy(described, ({ text }) => text)]
      .filter(([, group]) => unique(group.map(({ name }) => name)).length > MOST_NAMES)
      .map(([text]) => text),
  )
  const clean = <Item extends Documented>(item: Item): Item =>
    boilerplate.has(item.description) ? { ...item, description: undefined } : item
  return types.map((type) => ({
    ...clean(type),
    attributes: type.attributes.map(clean),
    relationships: type.relationships.map(clean),
  }))
}
