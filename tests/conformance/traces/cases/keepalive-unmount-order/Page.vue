<script setup>
import { onActivated, onBeforeUnmount, onDeactivated, onMounted, onUnmounted } from 'vue'

const props = defineProps({ name: String })
const name = props.name
onMounted(() => console.log(`${name} mounted`))
onActivated(() => console.log(`${name} activated`))
onDeactivated(() => console.log(`${name} deactivated`))
onBeforeUnmount(() => console.log(`${name} before unmount`))
onUnmounted(() => console.log(`${name} unmounted`))
</script>

<template>
  <p>{{ name }}</p>
</template>
