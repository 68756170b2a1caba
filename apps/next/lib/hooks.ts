import { createClient } from '@sideload/core'
import { createHooks } from '@sideload/react'
import { schema } from './schema'

const client = createClient({ schema, baseUrl: '/api', cacheKey: 'blog' })

export const { useResource, useCollection, useSuspenseCollection, useMutation } = createHooks(client)
