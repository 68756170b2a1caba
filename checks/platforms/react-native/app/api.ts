import { createClient } from '@sideload/core'
import { createHooks } from '@sideload/react'
import { API_URL } from './config'
import { schema } from './schema'

export const client = createClient({ schema, baseUrl: API_URL, timeout: 30_000 })

export const { useCollection, useMutation } = createHooks(client)
