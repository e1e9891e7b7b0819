<script setup>
const props = defineProps({ name: String })
await new Promise((done) => setTimeout(done, 100))
</script>

<template>
  <div>{{ props.name }}<slot /></div>
</template>
