import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

export interface Listening {
  readonly origin: string
  readonly close: () => void | Promise<void>
}

/** Serves a function of a `Request` on this machine only. The default port is any free one. */
export async function listen(handle: (request: Request) => Promise<Response>, port = 0): Promise<Listening> {
  const server = createServer(async (incoming, outgoing) => {
    try {
      const { method, url, headers } = incoming
      const body = (await text(incoming)) || undefined
      const response = await handle(
        new Request(origin + url, { method, body, headers: headers as Record<string, string> }),
      )
      if (response.type === 'error') return void outgoing.destroy()
      outgoing.writeHead(response.status, Object.fromEntries(response.headers))
      outgoing.end(await response.text())
    } catch (error) {
      outgoing.writeHead(500).end(String(error))
    }
  })
  // Closing an idle connection would race with a client that is about to use it again.
  server.keepAliveTimeout = 0
  await once(server.listen(port, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { origin, close: () => server.close().closeAllConnections() }
}
