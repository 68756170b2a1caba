import type { Base, Filter } from '../findings/findings'
import type { Server } from '../findings/servers'
import type { Documented, Value } from '../findings/value'

// The one account of the API that the inputs add up to. Fields are under their wire names.

export interface Attribute extends Documented {
  readonly key: string
  readonly value: Value
  readonly nullable: boolean
  readonly optional: boolean
  readonly readOnly: boolean
  readonly writeOnly: boolean
  readonly version: boolean
}

export interface Relationship extends Documented {
  readonly key: string
  readonly many: boolean
  /** None, if they cannot be told. */
  readonly targets: readonly string[]
  readonly readOnly: boolean
}

export interface ResourceType extends Documented {
  readonly name: string
  /** Below the base, with no leading slash. */
  readonly path: string | undefined
  readonly subtypes: readonly string[]
  /** Those that it does not inherit. */
  readonly attributes: readonly Attribute[]
  readonly relationships: readonly Relationship[]
  readonly filter: Filter | undefined
}

export interface Api {
  readonly server: Server | undefined
  readonly base: Base | undefined
  readonly usesPatch: boolean
  /** In the order of their names, but with each subtype after its base. */
  readonly types: readonly ResourceType[]
}
