<h1>Formwell</h1>
