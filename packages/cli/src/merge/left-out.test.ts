import { expect, it } from 'vitest'
import { generate } from '../../test/command'
import { answering, listing, NUMBER, object, openApi, resource, STRING } from '../../test/descriptions'

it('reports the routes, parameters, sort keys and meta that the schema has no place for', async () => {
  const job = { allOf: [resource('jobs'), object({ meta: object({ tries: NUMBER }) })] }
  const parameters = Object.entries({
    year: NUMBER,
    filter: STRING,
    'page[size]': NUMBER,
    sort: { enum: ['name', '-name', '-relevance'] },
  }).map(([name, schema]) => ({ in: 'query', name, schema }))
  const { stderr } = await generate(
    openApi({ '/jobs': listing(job, { parameters }), '/jobs/{id}/restart': { post: answering(job) } }),
  )
  expect(stderr).toContain(`Skipped
  A resource's \`meta\` is not typed:
    jobs
  The query parameter is not typed: send it in \`params\`:
    year
  Its filters are not typed, so any \`filter\` compiles:
    jobs
  The sort key is no field: send it in \`params\`:
    jobs.relevance
  The route is no type's own: give a call its \`path\`, or use \`client.request\`:
    /jobs/{id}/restart

`)
})
