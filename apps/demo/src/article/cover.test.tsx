import { Blob, File } from 'node:buffer'
import { screen } from '@testing-library/react'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { LOAF, open, setNetwork } from '../../test/app'

const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte)

// jsdom has no Cache Storage or object URLs, and `fetch` cannot read its files.
beforeEach(() => {
  const files = new Map()
  const cache = { put: (path, response) => files.set(path, response), match: (path) => files.get(path) }
  vi.stubGlobal('caches', { open: () => cache }).stubGlobal('Blob', Blob)
  vi.spyOn(URL, 'createObjectURL').mockReturnValue('blob:preview')
  // The outbox says that it cannot store a file.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => void vi.unstubAllGlobals().restoreAllMocks())
})

async function upload(type) {
  const app = await open(LOAF.path)
  await app.user.upload(
    await screen.findByLabelText('Add a cover'),
    new File([EVERY_BYTE], 'cover', { type }),
  )
  return app
}

test('a cover shows at once, and then comes from the server byte for byte', async () => {
  setNetwork({ holdsWrites: true })
  const { settled } = await upload('image/png')
  expect(await screen.findByAltText('Cover')).toHaveAttribute('src', 'blob:preview')

  setNetwork({ holdsWrites: false })
  await settled()
  const served = await fetch(screen.getByAltText('Cover').src)
  expect(new Uint8Array(await served.arrayBuffer())).toEqual(EVERY_BYTE)
})

test('a file that is no picture is taken back, with the reason', async () => {
  await upload('application/pdf')
  expect(await screen.findByRole('alert')).toHaveTextContent('Use a PNG, JPEG or WebP picture.')
  expect(screen.queryByAltText('Cover')).toBeNull()
})
