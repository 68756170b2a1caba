'use client'

export { createHooks } from './create-hooks'
export type { Cache } from './cache/get-cache'
export type { Insert } from './reads/live-result'
export type {
  Hooks,
  UseAtomicMutation,
  UseCollection,
  UseMutation,
  UsePage,
  UseRelated,
  UseResource,
  UseSuspenseCollection,
  UseSuspenseResource,
} from './hooks/hooks-type'
export type { AppendResult, PageNavigation, Paging, QueryResult, SuspenseResult } from './hooks/result-types'
