import { expect } from 'vitest'
import { wire } from '../../../../core/test/wire'

export const refusal = (status, headers) => ({ status, headers, body: { errors: [{ detail: 'Refused' }] } })

/**
 * A server that notes each write that it applies. Every write has a mark, which no other has. It has a rate limit and
 * unique names of tags, and treats idempotency keys as the IETF's draft says.
 */
export class Server {
  /** The marks of what was applied, in order. */
  applied = []
  /** Which of its rules have come into play. */
  seen = new Set()
  records = new Map([
    ...['1', '2'].map((id) => [`articles:${id}`, wire(`articles:${id}`, { title: '', lock: 0 })]),
    ['tags:1', wire('tags:1', { name: 'sweep' })],
  ])
  /** For each key: its request, its response, and until when it counts as running. */
  #keys = new Map()
  #writesPerSecond
  #writeTimes = []
  #count = 2

  constructor(writesPerSecond) {
    this.#writesPerSecond = writesPerSecond
  }

  read(url) {
    const [, type, id] = url.pathname.split('/')
    if (!id)
      return { status: 200, body: { data: [...this.records.values()].filter((one) => one.type === type) } }
    const data = this.records.get(`${type}:${id}`)
    return data ? { status: 200, body: { data } } : refusal(404)
  }

  /** With `failsWith`, a new request gets that status and is not applied. With `runsOn`, it takes a minute to end. */
  write(request, { failsWith, runsOn } = {}) {
    const { method, url, body, key } = request
    const now = Date.now()
    this.#writeTimes = this.#writeTimes.filter((time) => time > now - 1000)
    if (this.#writeTimes.length >= this.#writesPerSecond)
      return this.#note('too many requests', refusal(429, { 'Retry-After': '1' }))
    this.#writeTimes.push(now)

    const text = JSON.stringify([method, url, body])
    const first = this.#keys.get(key)
    if (first) {
      expect(text, `the request of the key ${key}`).toBe(first.text)
      return now < first.endsAt
        ? this.#note('a key that is still running', refusal(409))
        : this.#note('a replayed response', first.answer)
    }
    const answer = failsWith ? refusal(failsWith) : this.#apply(request)
    if (key) this.#keys.set(key, { text, answer, endsAt: runsOn ? now + 60_000 : now })
    return answer
  }

  #note(rule, answer) {
    this.seen.add(rule)
    return answer
  }

  #apply({ method, url, body, write }) {
    const before = structuredClone(this.records)
    const answer = structuredClone(this.#answer(method, url, body))
    if (answer.status >= 400) this.records = before
    else this.applied.push(write.mark)
    return answer
  }

  #answer(method, url, body) {
    const [, type, id, action] = url.pathname.split('/')
    if (type === 'operations') {
      const answers = body['atomic:operations'].map(({ op, data }) =>
        op === 'add' ? this.#create(data) : this.#update(data),
      )
      const results = answers.map((answer) => answer.body)
      return (
        answers.find(({ status }) => status >= 400) ?? { status: 200, body: { 'atomic:results': results } }
      )
    }
    if (!id) return this.#create(body.data)
    if (action) return this.#update({ type, id, attributes: { state: 'published' } })
    if (method === 'PATCH') return this.#update(body.data)
    return this.records.delete(`${type}:${id}`) ? { status: 204 } : refusal(404)
  }

  #create({ type, id = String(++this.#count), attributes, relationships }) {
    const parent = relationships?.article.data
    if (this.records.has(`${type}:${id}`)) return refusal(409)
    if (parent && !this.records.has(`articles:${parent.id}`)) return refusal(404)
    if (type === 'tags' && [...this.records.values()].some((one) => one.attributes.name === attributes.name))
      return this.#note('a name that is taken', refusal(422))
    const data = {
      type,
      id,
      attributes: { ...attributes, ...(type === 'articles' && { lock: 0 }) },
      relationships,
    }
    this.records.set(`${type}:${id}`, data)
    return { status: 201, body: { data } }
  }

  #update({ type, id, attributes }) {
    const data = this.records.get(`${type}:${id}`)
    if (!data) return refusal(404)
    const { lock } = data.attributes
    if (attributes.lock !== undefined && attributes.lock !== lock) return refusal(409)
    Object.assign(data.attributes, attributes, attributes.lock !== undefined && { lock: lock + 1 })
    return { status: 200, body: { data } }
  }
}
