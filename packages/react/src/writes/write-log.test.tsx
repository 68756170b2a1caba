import { dehydrate, hydrate } from '@tanstack/react-query'
import { expect, test } from 'vitest'
import { article } from '../../../core/test/wire'
import { createApp } from '../../test/app'
import { heldServer } from '../../test/held-server'
import { click, ids, mutate, openBlog } from '../../test/writing'

const server = heldServer()

test('removing inactive queries undoes no confirmed write, on screen or after a reload', async () => {
  const { ui, app } = await openBlog(server, { invalidate: false })
  await mutate(ui.create, { title: 'New' })
  await server.answer('POST /articles', { data: article(3) }, 201)
  await click(() => app.queryClient.removeQueries({ type: 'inactive' }))
  expect(ids(ui.feed.data)).toEqual(['3', '1', '2'])

  const reloaded = createApp()
  hydrate(reloaded.queryClient, dehydrate(app.queryClient))
  const { result } = reloaded.mount(
    () => reloaded.useCollection('articles', { include: ['author'], staleTime: Infinity }).data,
  )
  expect(ids(result.current)).toEqual(['3', '1', '2'])
})
