import type { Relationship, ResourceType } from './api'

export interface Inverse {
  readonly type: string
  readonly relationship: Relationship
}

/** For each relationship, the one that may point back: each is the only way from its type to the other. */
export function suggestInverses(types: readonly ResourceType[]): Map<Relationship, Inverse> {
  const between = (from: string, to: string): Relationship[] =>
    types.find(({ name }) => name === from)?.relationships.filter(({ targets }) => targets.includes(to)) ?? []

  const inverses = new Map<Relationship, Inverse>()
  for (const { name, relationships } of types) {
    for (const relationship of relationships.filter(({ targets }) => targets.length === 1)) {
      const target = relationship.targets[0]!
      const [back, ...rivals] = between(target, name).filter((other) => other !== relationship)
      if (!back || rivals.length > 0 || back.targets.length > 1) continue
      // Within one type, only a pair such as `parent` and `children` is likely.
      const isPair = target === name ? back.many !== relationship.many : between(name, target).length === 1
      if (isPair) inverses.set(relationship, { type: target, relationship: back })
    }
  }
  return inverses
}
