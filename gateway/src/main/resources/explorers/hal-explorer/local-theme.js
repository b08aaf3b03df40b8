// Explorer fetches every theme but this one from an outside host.
localStorage.setItem('hal-explorer.theme', 'Bootstrap Default')
