// Compiles the cases with Vue into a static site that answers /index.html?case=<name>.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { compileScript, parse, version } from '@vue/compiler-sfc'
import { build } from 'esbuild'

const RUNNER_DIR = fileURLToPath(new URL('.', import.meta.url))

const INDEX = `<!doctype html>
<meta charset="utf-8">
<link rel="icon" href="data:,">
<div id="app"></div>
<div id="overlay"></div>
<script type="module">
  await import('./cases/' + new URLSearchParams(location.search).get('case') + '.js')
</script>
`

function compileComponent(filename, { dev, vapor }) {
  let source = readFileSync(filename, 'utf8')
  // Only <script setup> gets an inlined template, so template-only components are given one.
  if (!source.includes('<script setup')) source += '\n<script setup>;</script>\n'
  const { descriptor, errors } = parse(source, { filename })
  if (errors.length > 0) throw errors[0]
  const options = { id: basename(filename), inlineTemplate: true, isProd: !dev, vapor }
  return compileScript(descriptor, options).content
}

function entrySource(caseDir, { vapor }) {
  const app = `import App from ${JSON.stringify(join(caseDir, 'App.vue'))}`
  // In Vapor mode Suspense needs the interop plugin.
  return vapor
    ? `${app}; import { createVaporApp, vaporInteropPlugin } from 'vue'
       createVaporApp(App).use(vaporInteropPlugin).mount('#app')`
    : `${app}; import { createApp } from 'vue'
       createApp(App).mount('#app')`
}

function vuePlugin(mode) {
  return {
    name: 'vue',
    setup(builder) {
      builder.onResolve({ filter: /^case:/ }, ({ path }) => ({
        path: path.slice('case:'.length),
        namespace: 'case',
      }))
      builder.onLoad({ filter: /./, namespace: 'case' }, ({ path }) => ({
        contents: entrySource(path, mode),
        resolveDir: path,
      }))
      builder.onLoad({ filter: /\.vue$/ }, ({ path }) => ({ contents: compileComponent(path, mode) }))
    },
  }
}

export async function buildSite(cases, outDir, { dev = false, vapor = false } = {}) {
  if (vapor && version.startsWith('3.5.')) throw new Error(`--vapor needs Vue 3.6, found ${version}`)
  if (!vapor && !version.startsWith('3.5.')) throw new Error(`the reference is Vue 3.5, found ${version}`)
  mkdirSync(outDir, { recursive: true })
  writeFileSync(join(outDir, 'index.html'), INDEX)
  await build({
    entryPoints: cases.map(({ name, dir }) => ({ in: `case:${dir}`, out: name })),
    outdir: resolve(outDir, 'cases'),
    // The cases are outside this folder; an alias resolves from the working directory, so `vue` is the runner's copy.
    absWorkingDir: RUNNER_DIR,
    alias: { vue: 'vue' },
    bundle: true,
    splitting: true,
    format: 'esm',
    logLevel: 'silent',
    define: {
      'process.env.NODE_ENV': dev ? '"development"' : '"production"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [vuePlugin({ dev, vapor })],
  })
}
