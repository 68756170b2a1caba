// What @sideload/react needs beyond the public API. It promises nothing to anyone else, and may change in any release.

// Requests
export { Batcher } from './client/batch'
export { connectionOf, type Connection } from './client/connection'
export { countOf, type Count } from './client/count'
export { encodeIds, fetchByIds } from './client/get-many'
export type { CallOptions } from './client/options'
export { fetchPage, neighbour, type Fetched } from './client/reads'
export { isSameSender } from './client/same-sender'
export type { ResponseInfo } from './client/transport'
export { planAction, planWrite, sendWrite, type SendResult, type WritePlan } from './client/write-plan'
export { editedFrom } from './resource/changes'
export { encodeId } from './resource/encode'
export { flatten } from './resource/flatten'
export { mergeUpdates } from './resource/merge-updates'
export { toStorable, type Operation, type Outcome } from './resource/operation'
export { orderOf } from './resource/order'
export { sourceOf } from './resource/result-source'
export { singleTarget, treeOf, type Target } from './resource/request'
export { findTemporaryIds, isTemporaryId, resolveIds, resolveIdsInUrl } from './resource/temporary-id'

// The store
export { rowsOf, type QueryResponse } from './store/queries/response'
export { nextStamp, stampToTime, type Stamp } from './store/records/clock'
export { aliasesOf } from './store/writes/confirm'
export type { Effects } from './store/staleness/effects'
export { NO_META, type ResponseMeta } from './store/queries/response-meta'
export type { CachedResource } from './store/records/cached-resources'
export type { Mark, StaleScope } from './store/staleness/marks'
export { isRepairable, type Reason, type ReasonKind } from './store/staleness/reasons'
export type { QueryData } from './store/queries/query-data'
export type { ConfirmedWrite } from './store/writes/confirmed-write'
export { Store } from './store/store'

// Values
export { isEqual } from './document/equal'
export { isRaw } from './document/files'
export { keyOf, targetsOf, toList } from './document/linkage'
export { getMember, isPlainObject } from './document/members'
export { familyOf, fieldName, type Model } from './schema/model'
export { isVersion, type AttributeField } from './schema/shapes'

// The types that the hooks' own are built from
export type { ReadOptions, RequestOptions, ResourceOptions } from './client/options'
export type { OptimisticFields, WriteInputs } from './schema/input-types'
export type { Fieldsets, IncludePath } from './schema/path-types'
export type { DocumentMeta, ResourceOf } from './schema/resource-type'
export type { IsMany, RelationshipName, TargetOf } from './schema/types'
