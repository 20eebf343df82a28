// Installs packages in the app of the working directory. Those of @lc are packed into its `vendor`
// folder, so that the app builds without this clone.
import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { Failure, install, pnpm, readManifest, root, runPackageManager } from './workspace.mjs'

const LOCKFILES = {
  'package-lock.json': 'npm',
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
}

const ours = new Map(
  readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(readManifest)
    .map((manifest) => [manifest.name, manifest]),
)

/** They are peers of each other, which a package manager would look for on the registry. */
function withPeers(names) {
  const needed = new Set(names.filter((name) => ours.has(name)))
  for (const name of needed) {
    const { peerDependencies = {}, peerDependenciesMeta = {} } = ours.get(name)
    for (const peer of Object.keys(peerDependencies)) {
      if (ours.has(peer) && !peerDependenciesMeta[peer]?.optional) needed.add(peer)
    }
  }
  return [...needed]
}

/** In a monorepo, the lockfile is in a folder above. */
function packageManagerOf(folder) {
  const lockfile = Object.keys(LOCKFILES).find((name) => existsSync(join(folder, name)))
  if (lockfile) return LOCKFILES[lockfile]
  return dirname(folder) === folder ? 'npm' : packageManagerOf(dirname(folder))
}

function tarballOf(name) {
  return `${name}@file:vendor/${name.replace('@lc/', 'lc-')}-${ours.get(name).version}.tgz`
}

function refuse(problem) {
  throw new Failure(`${problem}\nThe packages of @lc are ${[...ours.keys()].join(', ')}.`, 2)
}

export async function addToApp(names) {
  const app = process.cwd()
  if (join(app, sep).startsWith(join(root, sep)))
    throw new Failure("Run this in your app's folder, outside the clone.", 2)
  const unknown = names.find((name) => /^(@lc\/|-)/.test(name) && !ours.has(name))
  if (unknown) refuse(`"${unknown}" is not a package.`)

  const isNew = !existsSync('package.json')
  const { dependencies, devDependencies } = isNew ? {} : readManifest(app)
  // Those that it has are renewed too, since all have to be of one version.
  const needed = withPeers([...names, ...Object.keys({ ...dependencies, ...devDependencies })])
  if (needed.length === 0) refuse('Name the packages to add, as in: add @lc/express express')

  await install()
  await pnpm('run', 'build')
  const filters = needed.map((name) => `--filter=${name}`)
  await pnpm('pack', ...filters, '--ignore-scripts', '--silent', `--pack-destination=${app}/vendor`)

  if (isNew) writeFileSync('package.json', '{}\n')
  const others = names.filter((name) => !ours.has(name))
  await runPackageManager(packageManagerOf(app), ['add', ...needed.map(tarballOf), ...others], app)
}
