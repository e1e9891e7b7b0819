<script setup>
import { ref } from 'vue'
import Page from './Page.vue'

const on = ref(true)
const tab = ref('a')
</script>

<template>
  <button v-for="name in ['a', 'b', 'c']" :id="name" :key="name" @click="tab = name">go</button>
  <button id="end" @click="on = false">end</button>
  <KeepAlive v-if="on"><Page :key="tab" :name="tab" /></KeepAlive>
</template>
