import type { Attribute } from './attributes'
import { keyFormatter } from './keys'
import type { OwnFields } from './resource-type'
import { compileShapes } from './shapes'
import type {
  DeclarationIn,
  Empty,
  RelationshipsIn,
  Schema,
  TargetIn,
  TypeDeclaration,
  TypeDeclarations,
} from './types'

type CheckedRelationship<Types, Declared> = Declared extends {
  readonly options: { readonly inverse: string }
}
  ? {
      readonly targets: readonly (keyof Types)[]
      readonly options: { readonly inverse: keyof RelationshipsIn<DeclarationIn<Types, TargetIn<Declared>>> }
    }
  : { readonly targets: readonly (keyof Types)[] }

/** Makes an unknown target, inverse, subtype or member an error at the place that names it. */
type CheckedTypes<Types> = {
  readonly [T in keyof Types]: {
    readonly subtypes?: readonly (keyof Types)[]
    readonly relationships?: {
      readonly [Name in keyof RelationshipsIn<Types[T]>]: CheckedRelationship<
        Types,
        RelationshipsIn<Types[T]>[Name]
      >
    }
  } & { readonly [Member in Exclude<keyof Types[T], keyof TypeDeclaration>]: never }
}

type ComputedFields<Types> = {
  readonly [T in keyof Types]?: Readonly<
    Record<string, (resource: OwnFields<DeclarationIn<Types, T>>) => unknown>
  >
}

/**
 * Declares an API's resource types, each under its name on the wire.
 * @throws SideloadError for an unknown target or subtype, a circle of subtypes, a wrong inverse, or two fields with one wire name.
 */
export function defineSchema<
  const Types extends TypeDeclarations,
  Computed extends ComputedFields<Types> = Empty,
  DocumentMeta = unknown,
>(
  types: Types & NoInfer<CheckedTypes<Types>>,
  options: {
    /** Read-only fields derived from a resource's own attributes, `id` and `$raw`. */
    readonly computed?: Computed & NoInfer<ComputedFields<Types>>
    /** Types the top-level `meta` of documents: `attr.json().as<T>()`. */
    readonly meta?: Attribute<DocumentMeta, unknown>
  } = {},
): Schema<Types, Computed, DocumentMeta> {
  const schema = { types, computed: options.computed ?? ({} as Computed) }
  compileShapes(schema, keyFormatter())
  return schema
}
