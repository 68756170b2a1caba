import { JsonApiError } from '@sideload/core'

const MEDIA_TYPES = ['image/png', 'image/jpeg', 'image/webp']
const MEGABYTES = 5

/** Keeps an upload in the browser's Cache Storage, which has room for pictures, and gives its address. */
export async function storeCover(file: unknown): Promise<string> {
  if (!(file instanceof Blob) || !MEDIA_TYPES.includes(file.type))
    throw new JsonApiError({ errors: [{ status: '415', detail: 'Use a PNG, JPEG or WebP picture.' }] })
  if (file.size > MEGABYTES * 1e6)
    throw new JsonApiError({ errors: [{ status: '413', detail: `Use at most ${MEGABYTES} MB.` }] })

  const path = `/covers/${crypto.randomUUID()}`
  await (await caches.open('covers')).put(path, new Response(file))
  return path
}

export async function readCover(path: string): Promise<Response> {
  return (await (await caches.open('covers')).match(path)) ?? new Response(null, { status: 404 })
}
