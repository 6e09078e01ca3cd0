<script>
export let form;
</script>

<p>{form?.detail ?? form?.id}</p>
