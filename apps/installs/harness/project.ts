import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, inject } from 'vitest'
import { FONT_FILES } from './fonts.ts'
import { manifest } from './manifest.ts'
import { run } from './run.ts'

/** The newest three. The other packages stay within a major version, which keeps them on our version of Node. */
export const THREE = ['three@latest', '@types/three@latest']
export const REACT = ['react@19', 'react-dom@19', '@react-three/fiber@9', '@types/react@19', '@types/react-dom@19']
export const FONTSOURCE = ['@fontsource-variable/inter@5', '@fontsource-variable/noto-sans-jp@5', '@fontsource/lato@5']
export const VITE = ['vite@8', 'typescript@6']

/** A stranger's project: an empty folder outside the checkout, which is removed after the file's tests. */
export class Project {
  readonly path = mkdtempSync(join(inject('scratch'), 'project-'))

  /** @param fixtures The folders of ../fixtures that make up its source, beside `common`. */
  constructor(...fixtures: string[]) {
    for (const name of ['common', ...fixtures]) {
      cpSync(new URL(`../fixtures/${name}`, import.meta.url), join(this.path, name), { recursive: true })
    }
    this.write('package.json', JSON.stringify({ private: true, type: 'module' }))
    afterAll(() => rmSync(this.path, { recursive: true, force: true }))
  }

  read(file: string): string {
    return readFileSync(join(this.path, file), 'utf8')
  }

  write(file: string, content: string): void {
    mkdirSync(dirname(join(this.path, file)), { recursive: true })
    writeFileSync(join(this.path, file), content)
  }

  run(...command: string[]): Promise<string> {
    return run(this.path, ...command)
  }

  /** The path of a command that is installed in the project. */
  bin(name: string): string {
    return join(this.path, 'node_modules/.bin', name)
  }

  /** Runs a module in plain Node, and returns what it printed. */
  async evaluate(code: string): Promise<string> {
    this.write('script.mjs', code)
    return (await this.run(process.execPath, '--no-deprecation', 'script.mjs')).trim()
  }

  /** Installs the packed letterfield and some other packages. */
  install(manager: 'npm' | 'pnpm', ...packages: string[]): Promise<string> {
    const command = manager === 'npm' ? ['npm', 'install'] : ['npx', '--yes', manifest.packageManager, 'add']
    return this.run(...command, inject('tarball'), ...packages)
  }

  /** Fills a folder of static files: a WOFF2, and a font that the installed command bakes. */
  async addFonts(folder = 'public'): Promise<void> {
    this.write(`${folder}/favicon.ico`, '')
    await this.run(this.bin('letterfield'), 'bake', FONT_FILES.baked, '--output', `${folder}/fonts/baked.json`)
    copyFileSync(FONT_FILES.woff2, join(this.path, folder, 'fonts/outline.woff2'))
  }

  /** Writes the page that runs a script. */
  addPage(script: string, file = 'index.html'): void {
    this.write(file, `<!doctype html><title>App</title><script type="module" src="${script}"></script>`)
  }

  /** Type-checks the project. Libraries are skipped, as in the template of every bundler. */
  typeCheck(...files: string[]): Promise<string> {
    const options = '--noEmit --strict --skipLibCheck --jsx react-jsx --module preserve --target es2022'
    return this.run(this.bin('tsc'), ...options.split(' '), ...files)
  }
}
