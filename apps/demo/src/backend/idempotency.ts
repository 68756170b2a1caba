const KEY = 'commonplace:answers'
const MOST_KEPT = 20

type Answer = [key: string, status: number, body: string]

const read = (): Answer[] => JSON.parse(localStorage.getItem(KEY) ?? '[]')

/** Serves a write once. One that comes again with the same `Idempotency-Key` gets the first answer. */
export async function once(request: Request, serve: () => Promise<Response>): Promise<Response> {
  const key = request.headers.get('Idempotency-Key')
  const [, status, body] = read().find(([known]) => known === key) ?? []
  if (status)
    return new Response(body || null, { status, headers: { 'Content-Type': 'application/vnd.api+json' } })

  const response = await serve()
  if (key && response.ok) {
    const answer: Answer = [key, response.status, await response.clone().text()]
    localStorage.setItem(KEY, JSON.stringify([...read(), answer].slice(-MOST_KEPT)))
  }
  return response
}
