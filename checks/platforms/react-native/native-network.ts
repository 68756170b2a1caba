interface Answer {
  readonly status: number
  readonly headers: Record<string, string>
  readonly url: string
  readonly bytes: Buffer
}

type HeaderList = [name: string, value: string][]

/**
 * Stands in for the native modules below React Native's XMLHttpRequest, as they are on Android, and reaches only
 * `origin`. Like the system's client, it has an HTTP cache, which a request can tell to ask again.
 */
export function createNativeNetwork(origin: string, emit: (event: string, payload: unknown) => void) {
  const blobs = new Map<string, Buffer>()
  const cache = new Map<string, Answer>()
  /** Each request as JavaScript wrote it, since Node would mend a wrong URL. */
  const sent: string[] = []

  async function exchange(method: string, url: string, headers: HeaderList, body?: string): Promise<Answer> {
    if (!url.startsWith(`${origin}/`)) throw new Error(`Expected a URL on ${origin}, got ${url}`)
    const mayUseCache = method === 'GET' && new Headers(headers).get('cache-control') !== 'no-cache'
    if (mayUseCache && cache.has(url)) return cache.get(url)!
    const response = await fetch(url, { method, headers, body })
    const answer = {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      url: response.url,
      bytes: Buffer.from(await response.arrayBuffer()),
    }
    if (method === 'GET' && answer.headers['cache-control']?.includes('max-age')) cache.set(url, answer)
    return answer
  }

  const modules = {
    Networking: {
      async sendRequest(
        method: string,
        url: string,
        id: number,
        headers: HeaderList,
        body: { string?: string },
      ) {
        sent.push(`${method} ${url.replace(origin, '')}`)
        try {
          const answer = await exchange(method, url, headers, body.string)
          blobs.set(String(id), answer.bytes)
          emit('didReceiveNetworkResponse', [id, answer.status, answer.headers, answer.url])
          emit('didReceiveNetworkData', [id, { blobId: String(id), offset: 0, size: answer.bytes.length }])
          emit('didCompleteNetworkResponse', [id, null])
        } catch (error) {
          emit('didCompleteNetworkResponse', [id, String(error)])
        }
      },
      abortRequest: (id: number) => emit('didCompleteNetworkResponse', [id, 'Canceled']),
    },
    BlobModule: { getConstants: () => ({}), addNetworkingHandler() {}, createFromParts() {} },
    FileReaderModule: {
      readAsText: async ({ blobId }: { blobId: string }) => blobs.get(blobId)!.toString(),
      readAsDataURL: async ({ blobId }: { blobId: string }) =>
        `data:;base64,${blobs.get(blobId)!.toString('base64')}`,
    },
  }
  return { modules, sent }
}
