// What @sideload/react needs beyond the public API. It promises nothing to anyone else, and may change in any release.

// Requests
export { Batcher } from './client/batch'
export { connectionOf, type Connection } from './client/connection'
export { encodeIds, fetchByIds } from './client/get-many'
export type { CallOptions } from './client/options'
export { fetchPage, neighbour, type Fetched } from './client/reads'
export { isSameSender } from './client/same-sender'
export type { ResponseInfo } from './client/transport'
export { planAction, planWrite, sendWrite, type Sent, type WritePlan } from './client/write-plan'
export { editedFrom } from './resource/changes'
export { encodeId } from './resource/encode'
export { flatten } from './resource/flatten'
export { mergeUpdates } from './resource/merge-updates'
export { keptPart } from './resource/operation'
export { orderOf } from './resource/order'
export { sourceOf } from './resource/result-source'
export { singleTarget, treeOf, type Target } from './resource/request'
export { findTemporaryIds, isTemporaryId, resolveIds, resolveIdsInUrl } from './resource/temporary-id'

// The store
export { rowsOf, type Answer } from './store/answer'
export { nextStamp, stampToTime, type Stamp } from './store/clock'
export { aliasesOf } from './store/create-receipt'
export type { Effects } from './store/effects'
export { NO_FACTS, type Facts } from './store/facts'
export type { Held } from './store/held'
export type { Mark, StaleScope } from './store/marks'
export { isRepairable, type Reason, type ReasonKind } from './store/reasons'
export type { Read } from './store/read'
export type { Receipt } from './store/receipt'
export { Store } from './store/store'
export { Versions, type Replacement } from './store/versions'

// Values
export { isEqual } from './document/equal'
export { isRaw } from './document/files'
export { keyOf, targetsOf, toList } from './document/linkage'
export { isPlainObject } from './document/members'
export { familyOf, fieldName } from './schema/model'

// The types that the hooks' own are built from
export type { ReadOptions, RequestOptions, ResourceOptions } from './client/options'
export type { OptimisticFields, WriteInputs } from './schema/input-types'
export type { Fieldsets, IncludePath } from './schema/path-types'
export type { DocumentMeta, ResourceOf } from './schema/resource-type'
export type { IsMany, RelationshipName, TargetOf } from './schema/types'
