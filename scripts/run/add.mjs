// Installs packages in the app of the working directory. Those of @lc are packed into its `vendor`
// folder, so that the app builds without this clone.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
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

function isWorkspaceRoot(folder) {
  const has = (name) => existsSync(join(folder, name))
  return has('pnpm-workspace.yaml') || (has('package.json') && readManifest(folder).workspaces)
}

function workspaceOf(folder) {
  if (isWorkspaceRoot(folder)) return folder
  return dirname(folder) === folder ? undefined : workspaceOf(dirname(folder))
}

function packageManagerOf(app) {
  for (const folder of [app, workspaceOf(app) ?? app]) {
    const lockfile = Object.keys(LOCKFILES).find((name) => existsSync(join(folder, name)))
    if (lockfile) return LOCKFILES[lockfile]
  }
  return 'npm'
}

/** Copies a packed package into `vendor`, and gives what stands for it in `dependencies`. */
function vendor(name) {
  const stem = `${name.replace('@lc/', 'lc-')}-${ours.get(name).version}`
  const tarball = readFileSync(join(root, 'tarballs', `${stem}.tgz`))
  // Other contents get another name, or Yarn 1 would keep the old ones.
  const hash = createHash('sha256').update(tarball).digest('hex')
  const file = `vendor/${stem}-${hash.slice(0, 8)}.tgz`
  mkdirSync('vendor', { recursive: true })
  writeFileSync(file, tarball)
  return `file:${file}`
}

function removeReplaced(before, after) {
  for (const name of ours.keys()) {
    const [old, now] = [before, after].map((each) => /vendor\/lc-[^/]+\.tgz$/.exec(each[name])?.[0])
    if (old && now && old !== now) rmSync(old, { force: true })
  }
}

function dependenciesOf(app) {
  const { dependencies, devDependencies } = readManifest(app)
  return { ...dependencies, ...devDependencies }
}

function refuse(problem) {
  throw new Failure(`${problem}\nThe packages of @lc are ${[...ours.keys()].join(', ')}.`, 2)
}

export async function addToApp(names) {
  const app = process.cwd()
  if (join(app, sep).startsWith(root))
    throw new Failure("Run this in your app's folder, outside the clone.", 2)
  const unknown = names.find((name) => /^(@lc\/|-)/.test(name) && !ours.has(name))
  if (unknown) refuse(`"${unknown}" is not a package.`)

  const isNew = !existsSync('package.json')
  const before = isNew ? {} : dependenciesOf(app)
  // Those that it has are renewed too, since all have to be of one version.
  const needed = withPeers([...names, ...Object.keys(before)])
  if (needed.length === 0) refuse('Name the packages to add, as in: add @lc/express express')

  await install()
  await pnpm('run', 'build')
  const filters = needed.map((name) => `--filter=${name}`)
  await pnpm('pack', ...filters, '--ignore-scripts', '--silent', '--pack-destination=tarballs')

  if (isNew) writeFileSync('package.json', '{}\n')
  const tarballs = needed.map((name) => `${name}@${vendor(name)}`)
  const others = names.filter((name) => !ours.has(name))
  await runPackageManager(packageManagerOf(app), ['add', ...tarballs, ...others], app)
  removeReplaced(before, dependenciesOf(app))
}
