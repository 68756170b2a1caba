import { resolve } from 'node:path'
import { readGraphitiSchema } from '../description/graphiti'
import { Schemas } from '../description/json-schema'
import { outlineJsonSchema, outlineOpenApi } from '../description/outlines'
import { readDescription } from '../description/read-description'
import { References } from '../description/references'
import { EmptyInput, Failure } from '../findings/failure'
import type { Description, Sample, SampledTypes } from '../findings/findings'
import { Notes } from '../findings/notes'
import { readSourceFile } from '../input/files'
import { nameOf, Origin } from '../input/http'
import { filesBeside, urlsBeside } from '../input/neighbours'
import { hasAnyField } from '../merge/evidence'
import { suggestInverses } from '../merge/inverses'
import { mergeFindings } from '../merge/merge-findings'
import { nameFields } from '../print/field-names'
import { count, printReport } from '../print/report'
import { printSchemaFile } from '../print/schema-file'
import { crawl } from '../samples/crawl'
import { samplesInHar } from '../samples/har'
import { readSamples } from '../samples/read-samples'
import { allResourcesOf } from '../samples/resources'
import { classify } from './classify'

export interface GenerateOptions {
  readonly inputs: readonly (string | URL)[]
  readonly headers: Headers
  readonly maxRequests: number
  readonly isVerbose: boolean
  readonly folder: string
  /** The package that the file imports from. */
  readonly library: string
  readonly showProgress: (line: string) => void
}

const NOTHING_IN_IT = 'The input has no resource in it'

/** One input. A description is read last, as samples settle the names that it leaves open. */
interface Opened {
  readonly summary: string
  readonly samples: readonly Sample[]
  readonly describe?: (sampled: SampledTypes) => Description
}

export async function generate(options: GenerateOptions): Promise<{ file: string; report: string }> {
  const notes = new Notes()
  const inputs = await openAll(options, notes)
  const samples = inputs.flatMap((input) => input.samples)
  const sampled = readSamples(samples)
  const descriptions = inputs.flatMap(({ describe }) => describe?.(sampled) ?? [])
  const api = mergeFindings({ descriptions, samples, sampled }, notes)
  if (api.types.length === 0)
    throw new Failure(inputs.map(({ summary }) => summary).join('; '), 'there is no resource to learn from')

  const names = nameFields(api.types, notes)
  const inverses = suggestInverses(api.types)
  const file = printSchemaFile(api, { names, inverses, notes, library: options.library })
  const report = printReport(api, {
    ...options,
    names,
    inverses,
    notes,
    inputs: inputs.map(({ summary }) => summary),
  })
  return { file, report }
}

/** Opens the inputs in turn, and passes over those with nothing in them, unless there is no other. */
async function openAll(options: GenerateOptions, notes: Notes): Promise<Opened[]> {
  const inputs: Opened[] = []
  const empty: EmptyInput[] = []
  for (const given of options.inputs) {
    try {
      inputs.push(await open(given, options, notes))
    } catch (error) {
      if (!(error instanceof EmptyInput)) throw error
      empty.push(error)
      notes.add('skipped', NOTHING_IN_IT, given instanceof URL ? nameOf(given) : given)
    }
  }
  if (inputs.length === 0) throw empty[0]!
  return inputs
}

async function open(given: string | URL, options: GenerateOptions, notes: Notes): Promise<Opened> {
  if (given instanceof URL) options.showProgress(`Reading ${nameOf(given)}`)
  const origin = given instanceof URL ? new Origin(given, options.headers) : undefined
  const source =
    given instanceof URL
      ? await origin!.get(given)
      : await readSourceFile(resolve(options.folder, given), given)
  const { name, url } = source
  const input = classify(source)

  if (input.kind === 'har' || input.kind === 'response') {
    let samples: Sample[]
    if (input.kind === 'har') samples = samplesInHar(input.entries, name, notes)
    else if (origin) samples = await crawl({ url, document: input.document }, { ...options, origin, notes })
    else samples = [{ document: input.document }]
    const resources = samples.flatMap(({ document }) => allResourcesOf(document))
    if (resources.length === 0) notes.add('skipped', NOTHING_IN_IT, name)
    return {
      samples,
      summary: `${name}: ${count(samples.length, 'response')} with ${count(resources.length, 'resource')}`,
    }
  }

  if (input.kind === 'graphiti') {
    const describe = (): Description => readGraphitiSchema(input.document, notes)
    return { summary: `${name}: Graphiti's schema`, samples: [], describe }
  }

  const neighbours = origin ? urlsBeside(source, origin) : filesBeside(source)
  const schemas = new Schemas(await References.load(source, neighbours, notes))
  const outline = (input.kind === 'openapi' ? outlineOpenApi : outlineJsonSchema)(
    input.document,
    schemas,
    notes,
  )
  if (outline.operations.length + outline.components.length === 0)
    throw new EmptyInput(name, 'it describes no JSON:API: it has no routes and no schemas')
  return {
    summary: `${name}: ${input.format}`,
    samples: [],
    describe(sampled) {
      const description = readDescription(outline, { schemas, sampled, notes })
      if (!isJsonApi(description)) {
        const expected = 'a resource with "type" and "attributes"'
        throw new Failure(name, `it describes no JSON:API: none of its responses or schemas has ${expected}`)
      }
      return description
    },
  }
}

function isJsonApi({ shapes, examples }: Description): boolean {
  return (
    shapes.some((shape) => hasAnyField(shape) || shape.use === 'response') ||
    examples.some(({ document }) => allResourcesOf(document).length > 0)
  )
}
