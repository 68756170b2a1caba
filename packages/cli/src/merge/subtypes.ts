import { isDeepStrictEqual } from 'node:util'
import type { Attribute, Relationship, ResourceType } from './api'

/** A type and then its bases, nearest first. */
export function lineageOf(type: string, bases: ReadonlyMap<string, string>): string[] {
  const lineage = new Set([type])
  for (const member of lineage) if (bases.has(member)) lineage.add(bases.get(member)!)
  return [...lineage]
}

export function basesOf(types: readonly ResourceType[]): Map<string, string> {
  return new Map(types.flatMap(({ name, subtypes }) => subtypes.map((subtype) => [subtype, name] as const)))
}

/** Puts each subtype after its base, and takes from it what it inherits. `types` have all their fields. */
export function inherit(
  types: readonly ResourceType[],
  claimed: ReadonlyMap<string, string>,
): ResourceType[] {
  const byName = new Map(types.map((type) => [type.name, type]))
  const bases = new Map<string, string>()
  for (const [subtype, base] of claimed) {
    const [lower, upper] = [byName.get(subtype), byName.get(base)]
    if (lower && upper && !lineageOf(base, bases).includes(subtype) && keepsKinds(lower, upper))
      bases.set(subtype, base)
  }

  // A base stands for its subtypes.
  const shorten = (relationship: Relationship): Relationship => ({
    ...relationship,
    targets: relationship.targets.filter(
      (target) =>
        !lineageOf(target, bases)
          .slice(1)
          .some((base) => relationship.targets.includes(base)),
    ),
  })

  const own = types.map((type): ResourceType => {
    const base = byName.get(bases.get(type.name) ?? '')
    return {
      ...type,
      subtypes: types.map(({ name }) => name).filter((name) => bases.get(name) === type.name),
      attributes: without(type.attributes, base?.attributes),
      relationships: without(type.relationships.map(shorten), base?.relationships.map(shorten)),
      filter: isDeepStrictEqual(type.filter, base?.filter) ? undefined : type.filter,
    }
  })
  const family = (base: string | undefined): ResourceType[] =>
    own.filter(({ name }) => bases.get(name) === base).flatMap((type) => [type, ...family(type.name)])
  return family(undefined)
}

/** A subtype cannot turn an attribute of its base into a relationship, or the reverse. */
function keepsKinds(subtype: ResourceType, base: ResourceType): boolean {
  const clash = (one: ResourceType, other: ResourceType): boolean =>
    one.attributes.some(({ key }) => other.relationships.some((relationship) => relationship.key === key))
  return !clash(subtype, base) && !clash(base, subtype)
}

function without<Field extends Attribute | Relationship>(
  fields: readonly Field[],
  inherited: readonly Field[] = [],
): Field[] {
  return fields.filter(
    (field) => !inherited.some((other) => other.key === field.key && isDeepStrictEqual(other, field)),
  )
}
