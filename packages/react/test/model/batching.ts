import { read } from './documents'
import { idOf, keyOf, typeOf } from './world'

/**
 * Gives each row of a shared answer the read that it stands for, as far as the shared answer has said as much.
 * The row's `meta` names that read, as a document's does for any other.
 */
export function splitShared({ server, network }, request) {
  const { answer } = request
  // A read dates from its first request, whichever page has its row.
  const { sentAt } = request.url.searchParams.has('page[after]') ? firstPageOf(request, network) : request
  request.shares = answer.rows.map((key) => {
    const url = new URL(`/${typeOf(key)}/${idOf(key)}${request.url.search}`, request.url)
    for (const name of ['filter[id]', 'page[after]']) url.searchParams.delete(name)
    const own = read(server, url)
    const common = (list) => own[list].filter((field) => answer[list].includes(field))
    const share = { ...own, whole: common('whole'), nulls: common('nulls') }
    return Object.assign(Object.create(request), { url, sentAt, answer: share })
  })
  for (const row of answer.document.data)
    row.meta = { request: network.requests.indexOf(request), share: answer.rows.indexOf(keyOf(row)) }
}

function firstPageOf({ url, sentAt }, { requests }) {
  const first = new URL(url)
  first.searchParams.delete('page[after]')
  const isAlike = (one) =>
    one.pathname === first.pathname && `${one.searchParams}` === `${first.searchParams}`
  return requests.findLast((one) => one.answeredAt < sentAt && isAlike(one.url))
}
