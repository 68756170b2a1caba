import { isArray, isObject, type Members } from '../core'
import { Failure } from '../findings/failure'
import type { Sample } from '../findings/findings'
import { groupBy, ranked } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { isSampleDocument, primaryOf } from './resources'

export function harEntriesOf(content: unknown): readonly unknown[] | undefined {
  return isObject(content) && isObject(content.log) && isArray(content.log.entries)
    ? content.log.entries
    : undefined
}

/** The JSON:API answers in a browser's recording. Its requests' headers, cookies and bodies are never read. */
export function samplesInHar(entries: readonly unknown[], name: string, notes: Notes): Sample[] {
  const samples = entries.filter(isObject).flatMap((entry) => sampleOf(entry) ?? [])
  const countOf = (group: Sample[]): number =>
    group.filter(({ document }) => primaryOf(document).length > 0).length
  const origins = groupBy(samples, ({ url }) => url?.origin)
  const [main, ...others] = ranked(origins.values(), (group) => [-countOf(group)])
  if (!main || countOf(main) === 0) {
    const advice = 'Record the app while it loads data, and save the HAR with content'
    throw new Failure(name, `none of its requests has a JSON:API resource for an answer. ${advice}`)
  }
  for (const group of others.filter((each) => countOf(each) > 0))
    notes.add('skipped', "Only the HAR's busiest JSON:API origin is read", group[0]!.url!.origin)
  return main
}

function sampleOf({ request, response }: Members): Sample | undefined {
  if (!isObject(request) || !isObject(response) || !isObject(response.content)) return undefined
  const { text, encoding } = response.content
  const url = String(request.url)
  if (!String(response.status).startsWith('2') || typeof text !== 'string' || !URL.canParse(url))
    return undefined
  try {
    const body = encoding === 'base64' ? Buffer.from(text, 'base64').toString() : text
    const document: unknown = JSON.parse(body.replace(/^\uFEFF/, ''))
    return isSampleDocument(document)
      ? { url: new URL(url), method: String(request.method ?? 'get').toLowerCase(), document }
      : undefined
  } catch {
    return undefined // A recording has pages, scripts and images too.
  }
}
