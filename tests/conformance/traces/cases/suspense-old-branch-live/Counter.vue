<script setup>
import { ref } from 'vue'

defineProps({ step: Number })
const n = ref(0)
</script>

<template>
  <p @click="n++">{{ step }}:{{ n }}<b v-if="n % 2 === 0">even</b></p>
</template>
