<script setup>
import { ref, useTemplateRef } from 'vue'
import Child from './Child.vue'

const on = ref(true)
const tab = ref('a')
const child = useTemplateRef('child')
const report = (line) => console.log(`${line}, ref ${child.value?.label ?? 'none'}`)
</script>

<template>
  <button v-for="name in ['a', 'b', 'c']" :id="name" :key="name" @click="tab = name">go</button>
  <button id="toggle" @click="on = !on">toggle</button>
  <KeepAlive><Child v-if="on" :key="tab" ref="child" :name="tab" @heard="report" /></KeepAlive>
  <p>{{ child?.label ?? 'none' }}</p>
</template>
