window.addEventListener('load', async () => {
  const root = await (await fetch('../../', { headers: { Accept: 'application/json' }, credentials: 'omit' })).json()
  document.title = 'Frontdesk API'
  const ui = SwaggerUIBundle({
    url: root._links['service-desc'].href,
    dom_id: '#swagger-ui',
    deepLinking: true,
    // The browser's own search finds only the operations that are drawn.
    filter: true,
    defaultModelsExpandDepth: 0,
    validatorUrl: null,
  })
  ui.initOAuth({ usePkceWithAuthorizationCodeGrant: true, scopes: ['full'] })
})
