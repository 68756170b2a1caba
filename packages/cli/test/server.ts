import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

/** Serves `routes` on a free local port until the test ends. A route is a body, or a function of the response. */
export async function serve(routes) {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request)
    const route = routes[request.url] ?? routes[request.url.split('?')[0]]
    if (typeof route === 'function') route(response, request)
    else if (route === undefined) response.writeHead(404).end()
    else response.end(typeof route === 'string' ? route : JSON.stringify(route))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const stop = () => {
    server.closeAllConnections()
    return new Promise((resolve) => server.close(resolve))
  }
  onTestFinished(stop)
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, stop }
}
