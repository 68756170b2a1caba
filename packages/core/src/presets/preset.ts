import type { DialectName } from '../client/dialect-name'
import type { ClientOptions } from '../client/options'

/** The client options that describe a server. Spread them first, so that your own win. */
export type Preset = Pick<
  ClientOptions,
  | 'keys'
  | 'defaultPath'
  | 'pagination'
  | 'arrays'
  | 'formatFilter'
  | 'byIds'
  | 'maxUrlLength'
  | 'includeLimit'
  | 'filtersLinkage'
  | 'keepLinkMeta'
  | 'atomic'
  | 'softDeleteFields'
  | 'unauthorizedStatuses'
  | 'readErrors'
  | 'adapter'
> & {
  /** The server that `createMockApi` responds as, when it is given this preset. A client does not read it. */
  readonly dialect?: DialectName
}
