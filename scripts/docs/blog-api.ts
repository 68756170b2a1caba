// What a code sample gets from './api', unless its page has an `// api.ts` block of its own.

import { createClient } from '@sideload/core'
import { createHooks } from '@sideload/react'
import { blog } from '../../packages/core/test/blog'

export const schema = blog

export const client = createClient({ baseUrl: '/api', schema, keys: 'kebab' })

export const {
  useResource,
  useResources,
  useCollection,
  usePage,
  useRelated,
  useSuspenseResource,
  useSuspenseCollection,
  useSuspensePage,
  useMutation,
  useAction,
  useAtomicMutation,
  getCache,
} = createHooks(client)
