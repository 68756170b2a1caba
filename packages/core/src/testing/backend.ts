import type { Members } from '../document/members'
import type { JsonApiDocument, Meta } from '../document/types'
import type { Model } from '../schema/model'
import type { Database } from './database'
import type { MockSettings } from './mock-types'
import type { Row, Tables } from './tables'

type ByType<Value> = Readonly<Record<string, Value | undefined>>

export type CustomFilter = (row: Row, value: string, db: Database) => boolean

type OnWrite = (row: Row, write: object) => Members | undefined

/** `MockApiOptions`, on the untyped side of the border. */
export interface LooseMockOptions extends MockSettings {
  readonly data?: ByType<unknown>
  readonly routes?: Readonly<Record<string, unknown>>
  readonly filters?: ByType<Readonly<Record<string, CustomFilter>>>
  readonly onCreate?: ByType<OnWrite>
  readonly onUpdate?: ByType<OnWrite>
  readonly validate?: ByType<OnWrite>
  readonly meta?: ByType<(row: Row, db: Database) => Meta | undefined>
  readonly linksOnly?: ByType<readonly string[]>
  readonly generateId?: (type: string) => string | undefined
}

/** What every route works with. */
export interface Backend {
  readonly model: Model
  readonly options: LooseMockOptions
  readonly tables: Tables
  readonly db: Database
  /** What links start with: `baseUrl` with no slash at the end, as absolute or relative as it was given. */
  readonly root: string
}

/** A response that is not yet written. */
export interface PlainResponse {
  readonly status: number
  readonly document?: JsonApiDocument
  readonly headers?: Readonly<Record<string, string>>
}
