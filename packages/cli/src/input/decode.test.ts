import { expect, it } from 'vitest'
import { generate } from '../../test/command'
import { articlesWith, STRING } from '../../test/descriptions'

const YAML = `openapi: 3.0.0
components:
  schemas:
    Article:
      properties:
        type: { enum: [articles] }
        attributes:
          properties:
            title: &text
              type: string
              description: |
                Größe.

                Second line.
            day:
              <<: *text
              enum: [
                2020-01-02, no
              ]
`

const JSON_TEXT = JSON.stringify(articlesWith({ title: { ...STRING, description: 'Größe' } }), null, 2)

const FORMS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 and no mark': (text) => Buffer.from(text, 'utf16le'),
}

it.each(Object.entries(FORMS))('reads a file with %s as the clean one', async (_, save) => {
  for (const text of [YAML, JSON_TEXT]) {
    const { file } = await generate(text)
    expect(file).toContain('Größe')
    expect((await generate(save(text))).file).toBe(file)
  }
})

it("reads YAML's merge keys and loose brackets, and keeps dates and `no` as text", async () => {
  expect((await generate(YAML)).file).toContain("as<'2020-01-02' | 'no'>()")
})

it('reads YAML in flow style as the same in JSON', async () => {
  const flow = JSON_TEXT.replace(/"(\w+)":/g, '$1:').replaceAll('"', "'")
  expect((await generate(flow)).file).toBe((await generate(JSON_TEXT)).file)
})
