import { fieldsIn, LINKS } from './world'

/** What the answers that have reached the screen prove the client to know. A field is named `type:id.name`. */
export class Evidence {
  /** When the newest read on screen that has each field was sent. */
  #readAt = new Map()
  /** The same for a to-one that was read by its `related` route. */
  #relatedAt = new Map()

  constructor({ views, writes, network: { requests } }) {
    this.requests = requests
    for (const view of views) {
      const request = this.requestOf(view)
      if (!request) continue
      if (request !== view.lastRequest) noteArrival(view, request, writes)
      const { sentAt, answer, lost = [] } = request
      const raise = (times, field) => times.set(field, Math.max(sentAt, times.get(field) ?? -1))
      // What may be a part tells other queries nothing.
      for (const field of [...answer.whole, ...lost]) raise(this.#readAt, field)
      if (view.name && !view.narrowing && !LINKS[view.name].many) raise(this.#relatedAt, answer.related)
    }
  }

  /** The request for the page that a view loaded last. A resource that was opened from the cache has none. */
  requestOf = ({ shown: { meta, rowMeta } }) =>
    this.requests[meta?.request] ?? this.requests[rowMeta?.request]?.shares[rowMeta.share]

  readAt = (field) => this.#readAt.get(field)

  linkReadAt = (field) => Math.max(this.#readAt.get(field) ?? -1, this.#relatedAt.get(field) ?? -1)

  /** The fields that some answer to a view's query may have had only a part of, and the links that it left out. */
  partsOf({ header }) {
    const answers = this.requests
      .flatMap((request) => [request, ...(request.shares ?? [])])
      .flatMap(({ hook, answer }) => (hook === header && answer) || [])
    return {
      parts: new Set(answers.flatMap(({ parts }) => parts)),
      omitted: new Set(answers.flatMap(({ omitted }) => omitted)),
    }
  }
}

function noteArrival(view, request, writes) {
  const { answer, url, sentAt } = request
  const earlier = view.lastRequest
  view.lastRequest = request

  // An attribute is gone when the same request had it before. A server may say less of what is only included.
  if (earlier?.url.href === url.href && earlier.sentAt < sentAt && earlier.answeredAt < request.answeredAt) {
    const isRow = ({ rows }, field) => rows.includes(field.split('.')[0])
    request.lost = answer.nulls.filter(
      (field) =>
        earlier.answer.whole.includes(field) && (isRow(answer, field) || !isRow(earlier.answer, field)),
    )
  }

  const has = (field) => answer.whole.includes(field)
  const isRead = (operation) =>
    ['text', ...fieldsIn(operation)].every((name) => has(`${operation.subject}.${name}`))
  for (const write of writes)
    if (write.unread && write.answeredAt < sentAt) write.unread = write.unread.filter((one) => !isRead(one))
}
