import type { Notes } from '../findings/notes'
import { isSameKey } from '../findings/words'
import type { ResourceType } from './api'
import type { Evidence } from './evidence'
import { mergeRelationship } from './relationships'
import type { Survey } from './survey'

/** Adds the relationships that only an `include` parameter lists, so that each of its paths compiles. */
export function withIncluded(
  types: readonly ResourceType[],
  evidence: ReadonlyMap<string, Evidence>,
  survey: Survey,
  notes: Notes,
): ResourceType[] {
  const byName = new Map(types.map((type) => [type.name, type]))

  function walk(name: string, [key, ...rest]: readonly string[]): void {
    const type = byName.get(name)
    if (!type || key === undefined) return
    if (type.attributes.some((attribute) => isSameKey(attribute.key, key)))
      return notes.add('skipped', '`include` lists an attribute: send it in `params`', `${name}.${key}`)

    let relationship = type.relationships.find((each) => isSameKey(each.key, key))
    if (!relationship) {
      relationship = mergeRelationship(key, evidence.get(name)!, survey, notes)
      notes.guess('onlyIncluded', { type: name, key })
      byName.set(name, { ...type, relationships: [...type.relationships, relationship] })
    }
    if (relationship.targets.length === 1) walk(relationship.targets[0]!, rest)
  }

  const endpoints = [...evidence.values()].flatMap(({ route }) => route?.endpoints ?? [])
  // Where several types may answer, a path may be that of any of them.
  for (const { answer, includes } of endpoints.filter(({ answer }) => answer.targets.length === 1))
    for (const path of includes) walk(answer.targets[0]!, path.split('.'))
  return [...byName.values()]
}
