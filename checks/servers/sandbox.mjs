import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

export const HOST = '127.0.0.1'

const START_TIMEOUT = 120_000

/** The processes and folders of one server. `close` leaves none of them behind. */
export class Sandbox {
  #processes = []
  #folders = []

  folder() {
    const folder = mkdtempSync(join(tmpdir(), 'sideload-server-'))
    this.#folders.push(folder)
    return folder
  }

  /** Starts a program on a free port, which `argsFor` is given, and resolves to that port once it listens. */
  async listen(program, argsFor, options) {
    const port = await freePort()
    const child = spawn(program, argsFor(port), { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
    let output = ''
    let hasEnded = false
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
    const ended = once(child, 'close')
      .catch((error) => (output += `${error.message}. Run checks/servers/install-debian-packages.sh`))
      .then(() => (hasEnded = true))
    this.#processes.push({ child, ended })

    const deadline = Date.now() + START_TIMEOUT
    while (!(await isListening(port))) {
      if (hasEnded || Date.now() > deadline) throw new Error(`${program} did not start:\n${output}`)
      await sleep(100)
    }
    return port
  }

  /** The last goes first, so that an app ends before its database. */
  async close() {
    for (const { child, ended } of this.#processes.splice(0).reverse()) {
      // On SIGTERM, PostgreSQL would wait for its clients.
      child.kill('SIGINT')
      await ended
    }
    for (const folder of this.#folders.splice(0)) rmSync(folder, { recursive: true, force: true })
  }
}

async function freePort() {
  const server = createServer().listen(0, HOST)
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

async function isListening(port) {
  const socket = connect(port, HOST)
  try {
    await once(socket, 'connect')
    return true
  } catch {
    return false
  } finally {
    socket.destroy()
  }
}
