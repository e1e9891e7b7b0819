<script setup>
import { ref } from 'vue'
import Slow from './Slow.vue'

const tab = ref('a')
const log = (line) => console.log(line)
</script>

<template>
  <button v-for="name in ['a', 'b', 'c']" :id="name" :key="name" @click="tab = name">go</button>
  <Suspense :timeout="50" @pending="log('pending')" @fallback="log('fallback')" @resolve="log('resolve')">
    <Slow :key="tab" :name="tab" />
    <template #fallback><p>loading</p></template>
  </Suspense>
</template>
