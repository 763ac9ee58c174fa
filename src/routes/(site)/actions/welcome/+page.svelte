<svelte:head><title>Welcome · Formwell</title></svelte:head>

<h1>Welcome</h1>
<p>The action accepted the form and redirected here. This demo has stored nothing.</p>
<p><a href="/actions">Back to the form</a></p>
