// Reloads the page when the app's own server has been restarted with a new build.
const loadedBuild = new URL(import.meta.url).searchParams.get('build')

setInterval(async () => {
  if (document.hidden) return
  try {
    const response = await fetch(new URL('build.txt', import.meta.url), { cache: 'no-store' })
    const build = await response.text()
    // A server may answer with a page for a file that it does not serve.
    if (/^\d+$/.test(build) && build !== loadedBuild) location.reload()
  } catch {
    // The server is down while it restarts.
  }
}, 500)
