SwaggerUIBundle({
  url: '/reference/openapi.json',
  dom_id: '#reference',
  docExpansion: 'none',
  tagsSorter: 'alpha',
  defaultModelsExpandDepth: 0,
  validatorUrl: null,
});
