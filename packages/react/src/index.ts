'use client'

export { createHooks } from './create-hooks'
export type { Cache } from './cache/get-cache'
export type { Insert } from './results/live-result'
export type {
  Hooks,
  UseAction,
  UseAtomicMutation,
  UseCollection,
  UseMutation,
  UsePage,
  UseRelated,
  UseResource,
  UseResources,
  UseSuspenseCollection,
  UseSuspensePage,
  UseSuspenseResource,
} from './hooks/hooks-type'
export type { LiveOptions, UseCollectionOptions, UseResourceOptions } from './hooks/option-types'
export type {
  AppendResult,
  PageNavigation,
  Paging,
  QueryResult,
  SuspenseResult,
  WriteResult,
} from './hooks/result-types'
