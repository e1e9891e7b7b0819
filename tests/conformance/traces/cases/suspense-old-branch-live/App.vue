<script setup>
import { ref } from 'vue'
import Counter from './Counter.vue'
import Slow from './Slow.vue'

const step = ref(0)
</script>

<template>
  <button id="next" @click="step++">next</button>
  <Suspense>
    <Counter v-if="step % 2 === 0" :step="step" />
    <Slow v-else name="slow" />
  </Suspense>
</template>
