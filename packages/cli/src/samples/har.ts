import { isArray, isObject, MEDIA_TYPE, type Members } from '../core'
import { EmptyInput } from '../findings/failure'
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
  const samples = entries.flatMap(
    (entry, index) => (isObject(entry) && sampleOf(entry, `${name} entry ${index + 1}`, notes)) || [],
  )
  const countOf = (group: Sample[]): number =>
    group.filter(({ document }) => primaryOf(document).length > 0).length
  const origins = groupBy(samples, ({ url }) => url?.origin)
  const [main, ...others] = ranked(origins.values(), (group) => [-countOf(group)])
  if (!main || countOf(main) === 0) {
    const advice = 'Record the app while it loads data, and save the HAR with content'
    throw new EmptyInput(name, `none of its requests has a JSON:API resource for an answer. ${advice}`)
  }
  for (const group of others.filter((each) => countOf(each) > 0))
    notes.add('skipped', "Only the HAR's busiest JSON:API origin is read", group[0]!.url!.origin)
  return main
}

function sampleOf({ request, response }: Members, label: string, notes: Notes): Sample | undefined {
  if (!isObject(request) || !isObject(response) || !isObject(response.content)) return undefined
  const url = String(request.url)
  const method = String(request.method ?? 'get').toLowerCase()
  const status = String(response.status)
  // For a 304, a browser records the body that it had in its cache.
  if (!/^(2..|304)$/.test(status) || !URL.canParse(url)) return undefined

  const document = bodyOf(response.content)
  if (isSampleDocument(document)) return { url: new URL(url), method, document }
  const isJsonApi = String(response.content.mimeType).includes(MEDIA_TYPE)
  const shouldHaveBody = method === 'get' ? status !== '204' : Boolean(response.content.text)
  if (document === undefined && isJsonApi && shouldHaveBody)
    notes.add('skipped', 'The recording lacks the body of a response, or has it cut off', label)
  return undefined
}

function bodyOf({ text, encoding }: Members): unknown {
  if (typeof text !== 'string') return undefined
  try {
    const body = encoding === 'base64' ? Buffer.from(text, 'base64').toString() : text
    return JSON.parse(body.replace(/^\uFEFF/, ''))
  } catch {
    return undefined // A recording has pages, scripts and images too.
  }
}
