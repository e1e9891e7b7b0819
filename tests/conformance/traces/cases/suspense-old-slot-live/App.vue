<script setup>
import { ref } from 'vue'
import Page from './Page.vue'

const tab = ref('a')
const clicks = ref(0)
</script>

<template>
  <button id="b" @click="tab = 'b'">go</button>
  <Suspense>
    <Page :key="tab" :name="tab"><p @click="clicks++">{{ clicks }}</p></Page>
  </Suspense>
</template>
