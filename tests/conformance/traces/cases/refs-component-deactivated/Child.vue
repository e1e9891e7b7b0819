<script setup>
import { onActivated, onDeactivated } from 'vue'

const props = defineProps({ name: String })
const label = props.name
const emit = defineEmits(['heard'])
onActivated(() => emit('heard', `${label} activated`))
onDeactivated(() => emit('heard', `${label} deactivated`))
defineExpose({ label })
</script>

<template>
  <i>{{ label }}</i>
</template>
