// Writes a report of each package's public API into api/, from its built declarations.
// With --check it writes nothing, and fails if a report is out of date.
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'

const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n')

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** A doc comment that begins with the mark, and the name of the member or parameter after it. */
const MARKED = /\/\*\*[\s*]*@forAdapters[^]*?\*\/\s*((?:readonly )?[\w'~]+\??)/g
const AUGMENTATION = /^declare (?:module )?('.+'|global) \{/gm
/** API Extractor's notes on comments and release tags, which are no part of the API. */
const NOTES = /^ *\/\/(?: @public)?(?: \(undocumented\)| \(No @packageDocumentation.*)?\n/gm

/**
 * API Extractor takes one entry point, and leaves out augmentations and the tags inside a type
 * literal. So it gets a copy of the declarations, in which each further entry point and each
 * augmentation is a namespace, and each mark is a plain comment.
 */
function copyDeclarations({ folder, copy, entries }) {
  const lines = entries.map(([path, entry]) => {
    const from = `'./${basename(entry.import.types, '.d.ts')}.js'`
    const namespace = `entry${path.replace(/\W+/g, '_')}`
    return path === '.' ? `export * from ${from}` : `export * as ${namespace} from ${from}`
  })
  const built = join(folder, 'dist/esm')
  const files = globSync('**/*.d.ts', { cwd: built }).map((file) => file.replaceAll('\\', '/'))
  let augmentations = 0
  for (const file of files.toSorted()) {
    const text = read(join(built, file))
      .replace(MARKED, '$1 /* @forAdapters */')
      .replace(AUGMENTATION, (_, target) => {
        const namespace = `augmentation${++augmentations}`
        lines.push(`export { ${namespace} } from './${file.replace(/\.d\.ts$/, '.js')}'`)
        return `export declare namespace ${namespace} /* of ${target} */ {`
      })
    write(join(copy, file), text)
  }
  write(join(copy, 'all.d.ts'), lines.join('\n'))
}

function configOf({ folder, copy }) {
  const unreported = { logLevel: 'none', addToApiReportFile: false }
  const compilerOptions = { module: 'nodenext', types: ['node'], skipLibCheck: true }
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(copy, 'all.d.ts'),
      compiler: { overrideTsconfig: { compilerOptions, files: [join(copy, 'all.d.ts')] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: copy,
        reportTempFolder: join(copy, 'temp'),
        includeForgottenExports: true,
      },
      newlineKind: 'lf',
      messages: {
        // The comments are JSDoc, and helper types are left unexported on purpose.
        tsdocMessageReporting: { default: unreported },
        extractorMessageReporting: {
          'ae-forgotten-export': unreported,
          'ae-missing-release-tag': unreported,
        },
      },
    },
  })
}

function reportOf(library, compilerState) {
  const { errorCount } = Extractor.invoke(configOf(library), {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      // These speak of the copy, and of API Extractor's own version of TypeScript.
      if (message.category === 'console' && message.logLevel !== 'error') message.handled = true
    },
  })
  if (errorCount > 0) throw new Error(`API Extractor could not read ${library.folder}.`)
  return read(join(library.copy, 'report.api.md')).replace(NOTES, '')
}

const libraries = globSync('packages/*/package.json')
  .toSorted()
  .map((manifest) => {
    const folder = resolve(dirname(manifest))
    const { exports } = JSON.parse(read(manifest))
    return {
      folder,
      // Inside the package, so that its dependencies are found.
      copy: join(folder, 'tmp-lc-api'),
      entries: Object.entries(exports).filter(([, entry]) => entry.import),
      file: `api/${basename(folder)}.api.md`,
    }
  })
  .filter(({ entries }) => entries.length > 0)

const outOfDate = []
try {
  libraries.forEach(copyDeclarations)
  const compilerState = CompilerState.create(configOf(libraries[0]), {
    additionalEntryPoints: libraries.map(({ copy }) => join(copy, 'all.d.ts')),
  })
  for (const library of libraries) {
    const report = reportOf(library, compilerState)
    if (!process.argv.includes('--check')) write(library.file, report)
    else if (!existsSync(library.file) || read(library.file) !== report)
      outOfDate.push(library.file)
  }
} finally {
  for (const { copy } of libraries) rmSync(copy, { recursive: true, force: true })
}

if (outOfDate.length > 0) {
  const { packageManager } = JSON.parse(read('package.json'))
  console.error(`The public API differs from ${outOfDate.join(', ')}.`)
  console.error(`Run "npx -y ${packageManager} api", review the change, and commit it.`)
  process.exitCode = 1
}
