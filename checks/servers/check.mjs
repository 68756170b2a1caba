// Runs the scenarios against the servers that this folder can start, or against one that is running.
//
//   npm run test:servers                    all of them
//   npm run test:servers -- nest rails      some of them
//   npm run test:servers -- --url http://127.0.0.1:3000/api --preset graphiti
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { APPS } from './apps.mjs'
import { HOST, Sandbox } from './sandbox.mjs'

const { values, positionals } = parseArgs({
  options: { url: { type: 'string' }, preset: { type: 'string' } },
  allowPositionals: true,
})

const interruption = new AbortController()
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interruption.abort())

async function runSuite(url, preset) {
  console.log(`\n${preset}, at ${url}`)
  const vitest = spawn('vitest', ['run'], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    env: { ...process.env, SIDELOAD_URL: url, SIDELOAD_PRESET: preset },
    stdio: 'inherit',
    signal: interruption.signal,
  })
  const [code] = await once(vitest, 'close')
  if (code !== 0) process.exitCode = 1
}

async function startAndRun(name) {
  const sandbox = new Sandbox()
  try {
    await runSuite(`http://${HOST}:${await APPS[name](sandbox)}/api`, name)
  } finally {
    await sandbox.close()
  }
}

const unknown = positionals.find((name) => !Object.hasOwn(APPS, name))
if (unknown) throw new Error(`Expected one of ${Object.keys(APPS).join(', ')}, got "${unknown}"`)
if (Boolean(values.url) !== Boolean(values.preset)) throw new Error('Expected both --url and --preset')

if (values.url) await runSuite(values.url, values.preset)
else for (const name of positionals.length > 0 ? positionals : Object.keys(APPS)) await startAndRun(name)
