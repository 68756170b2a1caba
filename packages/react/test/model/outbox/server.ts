import { wire } from '../../../../core/test/wire'

const refusal = (status) => ({ status, body: { errors: [{ detail: 'Refused' }] } })

/** A server that notes each write that it applies. Every write has a mark in its query, which no other has. */
export class Server {
  /** The marks of what was applied, in order. */
  applied = []
  records = new Map(
    ['1', '2'].map((id) => [`articles:${id}`, wire(`articles:${id}`, { title: '', lock: 0 })]),
  )
  #answers = new Map()
  #count = 2

  read(url) {
    const [, type, id] = url.pathname.split('/')
    if (!id)
      return { status: 200, body: { data: [...this.records.values()].filter((one) => one.type === type) } }
    const data = this.records.get(`${type}:${id}`)
    return data ? { status: 200, body: { data } } : refusal(404)
  }

  write({ method, url, body, key }) {
    if (this.#answers.has(key)) return this.#answers.get(key)
    const before = structuredClone(this.records)
    const answer = structuredClone(this.#answer(method, url, body))
    if (answer.status >= 400) {
      this.records = before
      return answer
    }
    // An update that coalesces has the mark of its last rider as its title, and none in its query.
    this.applied.push(Number(url.searchParams.get('_mark') ?? body.data.attributes.title))
    if (key) this.#answers.set(key, answer)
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
    const data = { type, id, attributes: { ...attributes, ...(!parent && { lock: 0 }) }, relationships }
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
