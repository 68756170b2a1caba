import { isArray, isObject, type Members } from '../core'
import { Failure } from '../findings/failure'

// Formats that people have at hand for an API, and that this does not read. Each is refused by its name.

const RECORD = "record the app's requests in a browser and save them as a HAR file"
const CONVERT = 'Convert it to OpenAPI 3'
const NOT_JSON_API = 'Give the OpenAPI file or a URL of the JSON:API routes'

type Format<Input> = readonly [name: string, advice: string, isIt: (input: Input) => boolean]

const BY_BYTES: readonly Format<Uint8Array>[] = [
  ['a ZIP archive', 'Unpack it first', ([p, k, third]) => p === 0x50 && k === 0x4b && third === 3],
  ['a gzip file', 'Unpack it first', ([first, second]) => first === 0x1f && second === 0x8b],
]

const matches = (pattern: RegExp) => (text: string) => pattern.test(text)

const BY_TEXT: readonly Format<string>[] = [
  ['RAML', CONVERT, matches(/^#%RAML/)],
  ['API Blueprint', CONVERT, matches(/^FORMAT: ?1A/)],
  ['a Bruno request', `Export the collection as OpenAPI, or ${RECORD}`, matches(/^meta \{\n/)],
  ['a GraphQL schema', NOT_JSON_API, matches(/^(schema|type Query) \{$/m)],
  ['a Markdown code block', 'Remove the lines with backticks', matches(/^```/)],
  ['JSON with comments', 'Remove the comments', matches(/^\/[/*]/)],
  ['an HTTP response with its headers', 'Save only its body', matches(/^HTTP\/[\d.]+ \d{3}/)],
]

const isPostman = ({ info, requests, order, collection }: Members): boolean =>
  (isObject(info) && ('_postman_id' in info || /postman/.test(String(info.schema)))) ||
  (isArray(requests) && isArray(order)) ||
  (isObject(collection) && isPostman(collection))

const has = (key: string) => (content: Members) => key in content

const BY_CONTENT: readonly Format<Members>[] = [
  ['a Postman collection', `Export the API's OpenAPI definition, or ${RECORD}`, isPostman],
  ['a Postman environment', "Export the API's OpenAPI definition", has('_postman_variable_scope')],
  [
    'an Insomnia export',
    'Export it as HAR, or export its OpenAPI document',
    ({ _type, type }) => _type === 'export' || /\.insomnia\.rest\//.test(String(type)),
  ],
  ['a VCR cassette', `Save the bodies of its responses as files, or ${RECORD}`, has('http_interactions')],
  ['Swagger 1', CONVERT, has('swaggerVersion')],
  ['an AsyncAPI document', NOT_JSON_API, has('asyncapi')],
  ['an Arazzo workflow', 'Give the OpenAPI file that it names', has('arazzo')],
  ['an OpenAPI Overlay', 'Apply it, and give the result', has('overlay')],
  [
    'a GraphQL introspection',
    NOT_JSON_API,
    (content) => '__schema' in content || (isObject(content.data) && '__schema' in content.data),
  ],
  [
    'JSON-LD',
    'For API Platform, enable the `jsonapi` format, and give the output of `api:openapi:export`',
    (content) => '@context' in content && !('data' in content) && !('openapi' in content),
  ],
]

const refuseBy =
  <Input>(formats: readonly Format<Input>[]) =>
  (input: Input, place: string): void => {
    const [name, advice] = formats.find(([, , isIt]) => isIt(input)) ?? []
    if (name) throw new Failure(place, `it is ${name}, which is not read. ${advice}`)
  }

export const refuseUnreadBytes = refuseBy(BY_BYTES)
export const refuseUnreadText = refuseBy(BY_TEXT)
export const refuseUnreadContent = refuseBy(BY_CONTENT)
