import { unique } from '../findings/lists'
import type { JsonSchema } from './json-schema'
import { ownType } from './stated-types'

const RESOURCE_MEMBERS = ['type', 'id', 'lid', 'links', 'meta']

/** The parts of a document, as a schema of a body has them. */
export interface DocumentSchema {
  /** The resources or identifiers that its primary data may be. */
  readonly primary: readonly JsonSchema[]
  readonly many: boolean | undefined
  readonly included: readonly JsonSchema[]
}

export function hasFields({ members }: JsonSchema): boolean {
  return members.has('attributes') || members.has('relationships')
}

/** Other APIs have `type` and `id` too, but with their fields beside them. */
export function isResource(schema: JsonSchema): boolean {
  const names = [...schema.members.keys()]
  const isIdentifier = names.includes('type') && names.every((name) => RESOURCE_MEMBERS.includes(name))
  return hasFields(schema) || isIdentifier
}

/** Whether a `data` member is a list, if its schema says. */
export function isList(data: JsonSchema): boolean | undefined {
  const { variants } = data
  const isMany = variants.some((variant) => variant.isArray)
  const isOne = variants.some((variant) => !variant.isArray && variant.members.size > 0)
  if (isMany && isOne) return undefined
  return isMany || (isOne || variants.some(({ types }) => types.includes('object')) ? false : undefined)
}

/** Authors write `allOf: [Parcel, Depot]` where they mean `anyOf`. No resource can have two types, so it is read as that. */
function unrelatedIn(schema: JsonSchema): JsonSchema[] {
  const { joined } = schema
  const isWhole = (each: JsonSchema): boolean =>
    !!each.component && hasFields(each) && ownType(each) !== undefined
  return joined.length > 1 && joined.every(isWhole) && unique(joined.map(ownType)).length > 1
    ? joined
    : [schema]
}

/** The resources in `data` or `included`. Some generators describe each as a whole document again. */
function resourcesIn(schema: JsonSchema | undefined): JsonSchema[] {
  const unwrap = (element: JsonSchema): JsonSchema[] =>
    hasFields(element) ? [element] : (element.members.get('data')?.elements ?? [element])
  return unique(schema?.elements.flatMap(unwrap).flatMap(unrelatedIn) ?? []).filter(isResource)
}

export function documentOf(body: JsonSchema): DocumentSchema {
  const envelopes = body.variants.filter((variant) => variant.members.has('data') && !hasFields(variant))
  if (envelopes.length === 0) {
    // The description has left the envelope out.
    const primary = resourcesIn(body).filter(hasFields)
    return { primary, many: primary.length > 0 ? isList(body) : undefined, included: [] }
  }
  const under = (name: string): JsonSchema[] =>
    unique(envelopes.flatMap(({ members }) => resourcesIn(members.get(name))))
  return {
    primary: under('data'),
    many: isList(envelopes[0]!.members.get('data')!),
    included: under('included'),
  }
}
