import { SideloadError } from '../document/errors'
import { getMember } from '../document/members'
import type { TypeDeclarations } from './types'

/** For each type: itself, and then its bases, nearest first. */
export type Lineages = ReadonlyMap<string, readonly string[]>

/** Checks the `subtypes` of a schema, and follows them upwards. */
export function traceLineages(types: TypeDeclarations): Lineages {
  const bases = new Map<string, string>()
  const refuse = (type: string, problem: string) => new SideloadError(`Schema: ${type}.subtypes ${problem}`)
  for (const [type, { subtypes = [] }] of Object.entries(types)) {
    if (!Array.isArray(subtypes)) throw refuse(type, 'is no array')
    for (const subtype of subtypes) {
      if (!getMember(types, subtype)) throw refuse(type, `names the unknown type "${subtype}"`)
      if (bases.has(subtype))
        throw refuse(type, `names ${subtype}, a subtype of ${bases.get(subtype)} already`)
      bases.set(subtype, type)
    }
  }
  return new Map(
    Object.keys(types).map((type) => {
      const lineage = [type]
      for (let base = bases.get(type); base !== undefined; base = bases.get(base)) {
        if (lineage.includes(base)) throw refuse(base, `leads in a circle, back to ${base}`)
        lineage.push(base)
      }
      return [type, lineage]
    }),
  )
}

/** `names`, and then their subtypes at any depth, each once. */
export function withSubtypes(types: TypeDeclarations, names: readonly string[]): string[] {
  const family = new Set(names)
  for (const name of family) for (const subtype of getMember(types, name)?.subtypes ?? []) family.add(subtype)
  return [...family]
}
