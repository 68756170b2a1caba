/** A request's body. */
export interface RequestBody {
  /** What the log and a custom route see. */
  readonly value: unknown
  /** What a built-in route parses. An upload has none. */
  readonly text: string
}

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i
/** What `fetch` marks a string with. A text file has no charset. */
const STRING_TYPE = /^text\/plain;\s*charset=utf-8$/i

/** Reads what was `given` to `fetch`, or else the body of `source`. It is a promise only where it must be, so most requests are logged at once. */
export function readBody(
  given: RequestInit['body'],
  source: Request | undefined,
  headers: Headers,
): RequestBody | Promise<RequestBody> {
  const type = headers.get('content-type') ?? ''
  if (given === undefined || given === null) return source ? decode(source.clone(), type) : fromText('')
  if (typeof given === 'string') return fromText(given)
  if (JSON_TYPE.test(type) || 'getReader' in given) return decode(new Response(given, { headers }), type)
  return { value: given, text: '' }
}

/** Once a body is a stream, only its media type tells what it was. */
async function decode(message: Request | Response, type: string): Promise<RequestBody> {
  if (JSON_TYPE.test(type) || STRING_TYPE.test(type)) return fromText(await message.text())
  if (/^application\/x-www-form-urlencoded/i.test(type))
    return { value: new URLSearchParams(await message.text()), text: '' }
  // A form that cannot be parsed, as when the app's own Content-Type has no boundary, stays bytes.
  const form = /^multipart\/form-data/i.test(type)
    ? await message
        .clone()
        .formData()
        .catch(() => undefined)
    : undefined
  if (form) return { value: await inOwnRealm(form), text: '' }
  const bytes = await message.arrayBuffer()
  return { value: bytes.byteLength > 0 || type ? new Blob([bytes], { type }) : undefined, text: '' }
}

/** Under jsdom, a `Request` gives Node's `FormData`, which fails a handler's `instanceof`. */
async function inOwnRealm(form: FormData): Promise<FormData> {
  const entries: [string, FormDataEntryValue][] = []
  form.forEach((value, name) => entries.push([name, value]))
  const own = new FormData()
  for (const [name, value] of entries) {
    if (typeof value === 'string') own.append(name, value)
    else own.append(name, new File([await value.arrayBuffer()], value.name, { type: value.type }))
  }
  return own
}

function fromText(text: string): RequestBody {
  try {
    return { value: JSON.parse(text), text }
  } catch {
    return { value: text || undefined, text }
  }
}
