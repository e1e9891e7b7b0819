<script setup>
const props = defineProps({ name: String })
await new Promise((done) => setTimeout(done, 100))
</script>

<template>
  <i>{{ props.name }}</i>
</template>
