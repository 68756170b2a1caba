import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { COMMAND, PACKAGES, root } from '../../scripts/workspace.mjs'
import { outputOf, run } from './run.mjs'

export const hasCommit = (commit) => run(root, 'git', ['cat-file', '-e', `${commit}^{commit}`]).ok

/** The paths of a commit's files. */
export const filesOf = (commit) =>
  outputOf(root, 'git', ['ls-tree', '-r', '-z', '--name-only', commit]).split('\0').filter(Boolean)

/** Writes a commit's files to a new folder. They get today's dependencies, so that there is one React. */
export function extract(commit, folder) {
  mkdirSync(folder, { recursive: true })
  outputOf(root, 'git', ['archive', '--output', `${folder}.tar`, commit])
  outputOf(folder, 'tar', ['-xf', `${folder}.tar`])
  for (const project of ['.', ...PACKAGES, COMMAND, 'apps/demo']) {
    if (existsSync(join(folder, project))) linkDependencies(project, folder)
  }
  return folder
}

/** Links them one by one, so that the tools' caches stay in the folder and only an alias leads to Sideload. */
function linkDependencies(project, folder) {
  const [from, to] = [root, folder].map((tree) => join(tree, project, 'node_modules'))
  mkdirSync(to)
  for (const name of readdirSync(from).filter((name) => !/^(@sideload|\.vite)/.test(name))) {
    symlinkSync(join(from, name), join(to, name))
  }
}
