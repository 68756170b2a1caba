// Schema
export { attr, type Attribute, type AttributeOptions } from './schema/attributes'
export { defineSchema } from './schema/define-schema'
export { toMany, toOne, type Relationship, type RelationshipOptions } from './schema/relationships'
export type { KeyFormat } from './schema/keys'
export type { AnySchema, Empty, Schema, TypeDeclaration, TypeName } from './schema/types'

// Resources
export type { LooseResource, Resource, ResourceBase, Written } from './schema/resource-type'
export type { CreateInput, UpdateInput, WriteAction } from './schema/input-types'
export type { Fieldsets, SortKey } from './schema/path-types'
export { toPlain, type Plain } from './resource/to-plain'
export { changes, type Changes } from './resource/changes'

// Documents
export { normalize, type Normalized } from './document/normalize'
export { parseDocument } from './document/parse'
export { deserialize, type Deserialized } from './resource/deserialize'
export { serialize, serializeLinkage } from './resource/serialize'
export { createStore, type ResourceStore, type StoreSelection } from './store/create-store'
export type {
  ErrorObject,
  Identifier,
  JsonApiDocument,
  Link,
  Linkage,
  Links,
  Meta,
  RelationshipObject,
  ResourceObject,
} from './document/types'

// Client
export { createClient } from './client/create-client'
export { byCursor, byLinks, byOffset, byPageNumber } from './client/pagination'
export type { PageContext, Pagination } from './client/pagination-types'
export type { Adapter, AdapterAnswer, AdapterRequest, AdapterServer, Route } from './client/adapter'
export type { Transaction } from './client/atomic'
export type { AtomicResults, Client } from './client/client-type'
export type { ClientOptions, OutgoingRequest, QueryParams, RawBody } from './client/options'
export type { Page } from './client/page'
export type { ReadResult, Result } from './client/results'
export type { LogEntry } from './schema/log'

// Errors
export { DocumentError, JsonApiError, NetworkError, SideloadError, type FieldErrors } from './document/errors'
