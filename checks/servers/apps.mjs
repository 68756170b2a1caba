import { fileURLToPath } from 'node:url'
import { startPostgres } from './postgres.mjs'
import { HOST } from './sandbox.mjs'

const source = (name) => fileURLToPath(new URL(`apps/${name}`, import.meta.url))

/** By the name of its preset, what starts each server in a sandbox. It resolves to the port. */
export const APPS = {
  fortune: (sandbox) => sandbox.listen(process.execPath, (port) => [source('fortune.mjs'), String(port)]),

  async nest(sandbox) {
    const env = { ...process.env, DATABASE_URL: await startPostgres(sandbox) }
    return sandbox.listen(process.execPath, (port) => [source('nest.mjs'), String(port)], { env })
  },

  rails: (sandbox) =>
    sandbox.listen('puma', (port) => ['-b', `tcp://${HOST}:${port}`, source('rails.ru')], {
      cwd: sandbox.folder(),
      env: { ...process.env, RAILS_ENV: 'production' },
    }),
}
