// Checks what users get: packs each package, lints the tarballs, then installs them, and the repository as a git
// URL, into copies of the app in ./consumer. The copies are outside the checkout, where no alias can help them.

import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { readPage } from '../../scripts/docs/page.mjs'
import { COMMAND, entryPoints, manifestOf, PACKAGES, root } from '../../scripts/workspace.mjs'

const scratch = mkdtempSync(join(tmpdir(), 'sideload-packages-'))

/** Runs a command, and shows its output only if it fails. */
function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] })
  } catch (error) {
    console.error(`${error.stdout ?? ''}${error.stderr ?? error.message}`)
    console.error(`Failed in ${cwd}: ${command} ${args.join(' ')}\nIts files are kept in ${scratch}`)
    process.exit(1)
  }
}

function packAndLint(folder) {
  const { name } = manifestOf(folder)
  console.log(`${name}: pack, lint`)
  const tarball = join(scratch, `${name.replace('/', '-')}.tgz`)
  run(root, 'npm', 'run', 'pnpm', '--', '-C', folder, 'pack', '--out', tarball)
  run(root, 'tar', '-tf', tarball, 'package/LICENSE', 'package/README.md')
  run(root, 'npx', 'publint', '--strict', tarball)
  if (folder !== COMMAND) run(root, 'npx', 'attw', tarball)
  return tarball
}

/** Commits the working tree to a scratch repository, so that both installs check the same code. */
function gitUrlOfWorkingTree() {
  const repository = join(scratch, 'sideload.git')
  const git = (...args) => run(root, 'git', '--git-dir', repository, '--work-tree', root, ...args)
  const settings = ['user.name=check', 'user.email=check@localhost', 'commit.gpgSign=false']
  run(scratch, 'git', 'init', '--bare', repository)
  git('add', '--all')
  git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message', 'Working tree')
  return `git+${pathToFileURL(repository)}`
}

/** `rename` rewrites the imports, for an install that has the entry points under other names. */
function checkInstall(name, specs, rename = (code) => code) {
  console.log(`${name}: install, generate, type-check, run`)
  const app = join(scratch, name)
  const source = join(app, 'src')
  cpSync(join(root, 'checks/packages/consumer'), app, { recursive: true })

  const example = readPage('README.md').blocks.find(({ language }) => language === 'tsx')
  writeFileSync(join(source, 'example.tsx'), example.code)
  writeFileSync(join(source, 'entry-points.json'), JSON.stringify(entryPoints))
  // As CommonJS, the same module is checked against the other set of declarations.
  cpSync(join(source, 'library.ts'), join(source, 'library.cts'))
  for (const file of readdirSync(source).map((file) => join(source, file))) {
    writeFileSync(file, rename(readFileSync(file, 'utf8')))
  }

  run(app, 'npm', 'install', '--prefer-offline', '--no-audit', ...specs)
  run(app, 'npm', 'test')
}

/** The oldest peers that the hooks support, which checks/compat/ pins. The git install keeps the app's own, the newest. */
function oldestPeers() {
  const pinned = manifestOf('checks/compat').devDependencies
  const peers = ['react', 'react-dom', '@tanstack/react-query'].map((name) => `${name}@${pinned[name]}`)
  return [...peers, `@types/react@${parseInt(pinned.react)}`]
}

const tarballs = [...PACKAGES, COMMAND].map(packAndLint)
packAndLint('.')
checkInstall('tarballs', [...tarballs, ...oldestPeers()])
checkInstall('git', [gitUrlOfWorkingTree()], (code) =>
  code.replaceAll('@sideload/core', 'sideload').replaceAll('@sideload/react', 'sideload/react'),
)
rmSync(scratch, { recursive: true })
