import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Listening } from '../../../apps/next/mock/listen'
import { app, runInApp } from '../installed-app'

const NEXT = 'node_modules/next/dist/bin/next'

/** Serves the app on a free port, from a new build or from the development server. */
export async function startNext(command: 'start' | 'dev', apiOrigin: string): Promise<Listening> {
  const env = {
    API_URL: `${apiOrigin}/api`,
    NEXT_TELEMETRY_DISABLED: '1',
    NODE_ENV: command === 'dev' ? 'development' : 'production',
    // The development server asks the registry for a newer version. The mock's 404 keeps that on this machine.
    npm_config_registry: apiOrigin,
  }
  if (command === 'start') await runInApp(process.execPath, [NEXT, 'build'], env)

  const args = [NEXT, command, '--hostname', '127.0.0.1', '--port', '0']
  const server = spawn(process.execPath, args, { cwd: app, env: { ...process.env, ...env } })
  const exited = once(server, 'exit')
  let output = ''
  const origin = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const address = /http:\/\/127\.0\.0\.1:\d+/.exec(output)
        if (address && output.includes('Ready')) resolve(address[0])
      })
    }
    void exited.then(() => reject(new Error(`next ${command} ended:\n${output}`)))
  })
  return {
    origin,
    async close() {
      server.kill()
      await exited
    },
  }
}
