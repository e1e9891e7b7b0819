<script setup>
import { onWatcherCleanup, ref, watch } from 'vue'

const [n, single, ping, pong] = [ref(0), ref(0), ref(0), ref(0)]
const flush = 'sync'
watch(n, (now, old) => {
  console.log(`enter ${old} to ${now}`)
  onWatcherCleanup(() => console.log(`clean ${now}`))
  if (now < 3) n.value++
  console.log(`leave ${now} at ${n.value}`)
}, { flush })
watch(n, (now, old) => console.log(`other ${old} to ${now}`), { flush })
watch(single, (now) => {
  single.value++
  console.log(`once ${now}`)
}, { flush, once: true })
watch(ping, (now) => {
  pong.value = now
  console.log(`ping ${now}`)
}, { flush })
watch(pong, (now) => {
  if (now < 2) ping.value++
  console.log(`pong ${now}`)
}, { flush })
</script>

<template>
  <button id="n" @click="n++">{{ n }}</button>
  <button id="once" @click="single++">{{ single }}</button>
  <button id="pair" @click="ping++">{{ ping }}</button>
</template>
