import type { ClientOptions } from '../client/options'

/** The client options that describe a server. Spread them first, so that your own win. */
export type Preset = Pick<
  ClientOptions,
  | 'keys'
  | 'defaultPath'
  | 'pagination'
  | 'arrays'
  | 'byIds'
  | 'includeLimit'
  | 'filtersLinkage'
  | 'keepLinkMeta'
  | 'atomic'
  | 'softDeleteFields'
  | 'unauthorizedStatuses'
  | 'readErrors'
  | 'adapter'
>
