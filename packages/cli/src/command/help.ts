import { MAX_MEBIBYTES } from '../input/decode'
import { TIMEOUT_SECONDS } from '../input/http'
import { DEFAULT_MAX_REQUESTS } from '../samples/crawl'

export const HELP = `Writes a typed Sideload schema from what an API says and sends.

Usage
  sideload generate <input>... [options]

Inputs, as files or URLs, in any mix
  OpenAPI 3.0 to 3.2, or Swagger 2.0, in JSON or YAML
  Drupal's JSON Schemas, or Graphiti's schema.json
  JSON:API responses, which fill in and correct a description
  A browser's HAR file

  From a URL that answers with resources, more are sampled: by GET only, and on that origin only.
  A $ref is followed only within the input's folder.
  An input may have ${MAX_MEBIBYTES} MiB, and a request may take ${TIMEOUT_SECONDS} seconds.

Options
  -o, --output <file>         Write the schema there, and not to standard output
      --check                 Write nothing, and show how the output file is out of date
      --verbose               Print the whole report, even if it is longer than a screen
  -H, --header <name: value>  Send a header to the origin of the URLs. May be repeated
      --max-requests <n>      How many further requests to make for each URL (default ${DEFAULT_MAX_REQUESTS})
  -h, --help                  Show this text
  -v, --version               Show the version

Output
  The file exports schema and keys, for createClient({ baseUrl, schema, keys }), and types, to
  extend. Each guess in it has a "// Check:" comment. A report of what to check, with the client
  for your server, goes to standard error.

Exit codes
  0  Done, or up to date
  1  --check found differences
  2  Bad input or usage. The output file is as it was

Examples
  sideload generate openapi.yaml -o src/schema.ts
  sideload generate openapi.yaml samples.har -o src/schema.ts --check
  sideload generate https://example.com/api/articles -H "Authorization: Bearer $TOKEN"
`
