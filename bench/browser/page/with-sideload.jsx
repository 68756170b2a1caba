import { createClient } from '../../../packages/core/dist/index.js'
import { createHooks } from '../../../packages/react/dist/index.js'
import { INCLUDE, schema } from '../../schema.mjs'
import { mount } from './screen.jsx'
import { fetch } from './steps.mjs'

const { useCollection, useMutation } = createHooks(createClient({ baseUrl: '/api', schema, fetch }))

mount({
  useArticles: () => useCollection('articles', { include: INCLUDE }),
  useRename: () => useMutation('articles', 'update'),
})
