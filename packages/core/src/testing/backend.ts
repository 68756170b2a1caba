import type { Members } from '../document/members'
import type { Meta } from '../document/types'
import type { Database } from './database'
import type { Dialect } from './dialects/dialect'
import type { MockSettings } from './mock-types'
import type { PathOf } from './paths'
import type { Dataset, Row } from './tables'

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
  readonly linksOnly?: true | ByType<readonly string[]>
  readonly generateId?: (type: string) => string | undefined
}

/** What every route works with. */
export interface Backend extends Dataset {
  readonly dialect: Dialect
  /** With the dialect's defaults. */
  readonly options: LooseMockOptions
  readonly db: Database
  /** What links start with: `baseUrl` with no slash at the end, as absolute or relative as it was given. */
  readonly root: string
  readonly pathOf: PathOf
}

/** A response that is not yet written. */
export interface PlainResponse {
  readonly status: number
  readonly document?: object
  readonly headers?: Readonly<Record<string, string>>
}
