import { createClient } from '@sideload/core'
import { createHooks } from '@sideload/react'
import { schema } from './schema'

export const client = createClient({
  schema,
  baseUrl: '/api',
  headers: () => ({ authorization: localStorage.getItem('user') }),
})

export const { useCollection, useMutation } = createHooks(client)
