import type { Server } from './servers'
import type { Documented, Value } from './value'

// What the inputs say, before any of it is weighed. Fields are under their wire names, and paths start at the origin.

export interface DescribedAttribute extends Documented {
  /** It is never `null` itself: see `isNullable`. */
  readonly value: Value
  readonly isNullable: boolean
  /** `undefined` where the description lists no required attributes at all. */
  readonly isRequired: boolean | undefined
  readonly isReadOnly: boolean
  readonly isWriteOnly: boolean
  readonly isVersion: boolean
  readonly example: unknown
}

/** What a relationship is known to point at. */
export interface Linkage {
  readonly many: boolean | undefined
  readonly targets: readonly string[]
}

export interface DescribedRelationship extends Linkage, Documented {
  readonly isReadOnly: boolean
  /** What the example or the description of its identifiers' type names, often alike for all relationships. */
  readonly hintedTargets: readonly string[]
  /** Whether it is known to have no particular target. */
  readonly takesAnyType: boolean
  /** The path in the example of its `related` link. */
  readonly relatedPath: string | undefined
}

/** One schema of a resource. A type has several: for lists, for details, for a create and so on. */
export interface Shape extends Documented {
  readonly type: string
  /** A `component` is a schema that no route uses. */
  readonly use: 'response' | 'request' | 'component'
  /** Where it is the primary data. */
  readonly endpoint: Endpoint | undefined
  readonly attributes: ReadonlyMap<string, DescribedAttribute>
  readonly relationships: ReadonlyMap<string, DescribedRelationship>
  readonly hasMeta: boolean
}

/** One method of one route. */
export interface Endpoint {
  readonly method: string
  readonly path: string
  /** The primary data of its answer. */
  readonly answer: Linkage
  /** The primary data of its request. */
  readonly request: Linkage
  readonly filter?: Filter
  /** The names of its query parameters. */
  readonly parameters: readonly string[]
  /** The paths that `include` lists, and the keys that `sort` does. */
  readonly includes: readonly string[]
  readonly sorts: readonly string[]
}

export interface Filter extends Documented {
  readonly value: Value
}

export interface Description {
  /** What its paths are below, as a path and as the user would write `baseUrl`. */
  readonly base: Base | undefined
  readonly shapes: readonly Shape[]
  readonly endpoints: readonly Endpoint[]
  /** The base of each subtype. */
  readonly bases: ReadonlyMap<string, string>
  readonly examples: readonly Sample[]
  /** Names that are certainly types, even if it describes no resource of them. */
  readonly mentionedTypes: readonly string[]
  /** The servers that it looks like. */
  readonly servers: readonly Server[]
}

export interface Base {
  readonly origin: string | undefined
  readonly path: string
}

/** A JSON:API document that a server sent. */
export interface Sample {
  readonly url?: URL
  /** Of the request, in lower case. It is `get` unless a recording says otherwise. */
  readonly method?: string
  readonly document: Readonly<Record<string, unknown>>
}

/** All that samples show of one type. */
export interface SampledType {
  /** How many resources came with all their fields. */
  wholeCount: number
  readonly attributes: Map<string, { readonly values: unknown[]; wholeCount: number }>
  readonly relationships: Map<string, SampledRelationship>
  hasMeta: boolean
  route?: SampledRoute
  /** Where it was listed, if never on its route. */
  listPath?: string
  /** The methods that were sent to the URL of one of its resources. */
  readonly methods: Set<string>
}

export interface SampledRelationship {
  many: boolean | undefined
  /** Whether `many` comes from linkage with something in it. */
  isFilled: boolean
  readonly targets: Set<string>
  /** The path of its first `related` link. */
  relatedPath?: string
}

export interface SampledRoute {
  /** With a placeholder for each id in it. */
  readonly path: string
  readonly base: Base
}

export type SampledTypes = ReadonlyMap<string, SampledType>

export interface Findings {
  readonly descriptions: readonly Description[]
  readonly samples: readonly Sample[]
  /** What those samples show. */
  readonly sampled: SampledTypes
}
