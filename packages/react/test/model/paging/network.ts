/** Holds each request until a step serves it, and its answer until a step delivers it. */
export class Network {
  /** The ids of the rows that have reached the client in a page. */
  delivered = new Set()
  #requests = []

  constructor(server, log) {
    this.server = server
    this.log = log
  }

  get open() {
    return this.#requests.filter(({ isOver, signal }) => !isOver && !signal?.aborted)
  }

  fetch = (href, { method, body, signal }) =>
    new Promise((resolve) => {
      const url = new URL(href)
      const number = this.#requests.length
      const page = [...url.searchParams].filter(([name]) => name.startsWith('page'))
      this.log.push(
        `    #${number} ${method} ${url.pathname} ${page.map((pair) => pair.join('=')).join(' ')}`,
      )
      this.#requests.push({ number, method, url, body: body && JSON.parse(body), signal, resolve })
    })

  serve(request) {
    this.log.push(`  serve #${request.number}: ${this.#apply(request)}`)
  }

  answer(request) {
    const result = request.status ? '' : `: ${this.#apply(request)}`
    this.log.push(`  answer #${request.number}${result}`)
    const { status, document, rows } = request
    for (const id of rows) this.delivered.add(id)
    request.isOver = true
    request.resolve(new Response(document && JSON.stringify(document), { status }))
  }

  /** The tab is closed, and hears of no answer. */
  drop() {
    for (const request of this.open) request.isOver = true
  }

  #apply(request) {
    const [status, document] = this.server.serve(request.method, request.url, request.body)
    const isPage = Array.isArray(document?.data)
    const rows = isPage ? document.data.map(({ id }) => id) : []
    Object.assign(request, { status, document, rows })
    return isPage ? `[${rows.join(' ')}]` : status
  }
}
