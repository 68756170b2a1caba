// @vitest-environment jsdom
import { expect, it } from 'vitest'
import { mockBlog } from './mock-blog'

it("gives a handler jsdom's own FormData and File", async () => {
  const { api } = mockBlog({ routes: { 'POST files': () => {} } })
  const headers = { 'content-type': 'multipart/form-data; boundary=b' }
  const body = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nhi\r\n--b--\r\n'
  await api.handle(new Request(`${location.origin}/api/files`, { method: 'POST', headers, body }))
  const form = api.requests[0].body
  const file = form.get('file')
  expect([form instanceof FormData, file instanceof File, await file.text()]).toEqual([true, true, 'hi'])
})
