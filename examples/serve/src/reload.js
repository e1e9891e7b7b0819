// Reloads the page when there is a new build, and covers it with the error of a failed one.
const loadedBuild = new URL(import.meta.url).searchParams.get('build')

const overlay = document.createElement('pre')
overlay.id = 'motet-error'
overlay.role = 'alert'
// Through the CSSOM, which a strict Content-Security-Policy allows.
Object.assign(overlay.style, {
  position: 'fixed',
  inset: 0,
  zIndex: 2147483647,
  margin: 0,
  padding: '2rem',
  overflow: 'auto',
  borderTop: '6px solid #f2555a',
  background: '#1c1b22',
  color: '#f4f1ec',
  font: '14px/1.5 ui-monospace, monospace',
})

function receive({ data }) {
  const { build, error } = JSON.parse(data)
  if (build !== loadedBuild) return location.reload()
  if (error === null) return overlay.remove()
  if (overlay.textContent !== error) overlay.textContent = error
  if (!overlay.isConnected) document.documentElement.append(overlay)
}

// A browser allows six connections to a server, so a hidden tab gives up its own.
let events
function listenWhileVisible() {
  events?.close()
  if (document.hidden) return
  events = new EventSource(new URL('events', import.meta.url))
  events.onmessage = receive
}
document.addEventListener('visibilitychange', listenWhileVisible)
listenWhileVisible()
