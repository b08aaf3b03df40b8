// Tells /embed.js, on the site around this page, how much room the page needs and what to call it.
// The policy decides which sites can be there, and none of this is private.
const tell = (message) => parent.postMessage(message, "*");

new ResizeObserver(() =>
  tell({ height: Math.ceil(document.body.getBoundingClientRect().height), title: document.title, close: document.body.dataset.close }),
).observe(document.body);

addEventListener("keydown", (event) => event.key === "Escape" && tell({ escape: true }));
