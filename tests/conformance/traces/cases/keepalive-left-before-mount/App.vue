<script setup>
import { ref } from 'vue'
import Page from './Page.vue'

const tab = ref('a')
const redirects = ref(true)
function redirect(name) {
  if (name === 'b' && redirects.value) {
    redirects.value = false
    tab.value = 'c'
  }
}
</script>

<template>
  <button v-for="name in ['a', 'b', 'c']" :id="name" :key="name" @click="tab = name">go</button>
  <KeepAlive><Page :key="tab" :name="tab" @made="redirect" /></KeepAlive>
</template>
