import type { Endpoint } from '../findings/findings'
import type { Notes } from '../findings/notes'
import { isSameKey } from '../findings/words'
import type { Relationship, ResourceType } from './api'

interface Context {
  readonly endpoints: readonly Endpoint[]
  /** Makes a relationship from whatever else is known of it. */
  readonly declare: (type: string, key: string) => Relationship
  readonly notes: Notes
}

/** Adds the relationships that only an `include` parameter lists, so that each of its paths compiles. */
export function withIncluded(
  types: readonly ResourceType[],
  { endpoints, declare, notes }: Context,
): ResourceType[] {
  const byName = new Map(types.map((type) => [type.name, type]))

  function walk(name: string, [key, ...rest]: readonly string[]): void {
    const type = byName.get(name)
    if (!type || key === undefined) return
    if (type.attributes.some((attribute) => isSameKey(attribute.key, key)))
      return notes.add('skipped', '`include` lists an attribute: send it in `params`', `${name}.${key}`)

    let relationship = type.relationships.find((each) => isSameKey(each.key, key))
    if (!relationship) {
      relationship = declare(name, key)
      notes.guess('onlyIncluded', { type: name, key })
      byName.set(name, { ...type, relationships: [...type.relationships, relationship] })
    }
    if (relationship.targets.length === 1) walk(relationship.targets[0]!, rest)
  }

  // Where several types may answer, a path may be that of any of them.
  for (const { answer, includes } of endpoints.filter(({ answer }) => answer.targets.length === 1))
    for (const path of includes) walk(answer.targets[0]!, path.split('.'))
  return [...byName.values()]
}
